import net, { type Socket } from "node:net";
import tls, { type SecureContext } from "node:tls";
import { namesHost } from "../outbound-policy";
import { settings } from "../settings";
import { certificateFault } from "./certificates";
import { permittedAddresses, withoutBrackets } from "./guard";
import { dialProxy, proxyFor, tunnel, type Proxy } from "./proxy";
import { dial, firstToConnect, opened } from "./sockets";

export interface Connection {
  socket: Socket;
  /** Set when the socket ends at a proxy, which is to be asked for the whole URL. */
  forwarder?: Proxy;
}

/** A connection on which to ask for `url`, to an address that `CAIRN_OUTBOUND` allows. */
export async function connect(url: URL, signal: AbortSignal, trust?: SecureContext): Promise<Connection> {
  const policy = settings().CAIRN_OUTBOUND;
  const host = withoutBrackets(url.hostname);
  const isSecure = url.protocol === "https:";
  const port = Number(url.port) || (isSecure ? 443 : 80);
  const proxy = proxyFor(host, port, isSecure);

  // A proxy is given a name only if any address of it would do. Otherwise it could look up another.
  const targets = proxy && namesHost(policy, host) ? [host] : await permittedAddresses(policy, host);
  if (proxy && !isSecure && targets.includes(host)) {
    return { socket: await dialProxy(proxy, signal), forwarder: proxy };
  }
  const socket = await firstToConnect(
    targets,
    (target, signal) => (proxy ? tunnel(proxy, target, port, signal) : dial(target, port, signal)),
    signal,
  );
  return { socket: isSecure ? await secure(socket, host, signal, trust) : socket };
}

async function secure(
  socket: Socket,
  host: string,
  signal: AbortSignal,
  secureContext?: SecureContext,
): Promise<Socket> {
  const servername = net.isIP(host) ? undefined : host.replace(/\.$/, "");
  // Node would hang up before a faulty certificate could be looked at. It is refused below instead.
  const options = { socket, host, servername, secureContext, rejectUnauthorized: false };
  const secured = await opened(tls.connect(options), "secureConnect", signal);
  if (secured.authorized) return secured;
  const fault = certificateFault(secured, host);
  secured.destroy();
  throw fault;
}
