import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import net, { type Socket } from "node:net";
import { unescape } from "node:querystring";
import tls from "node:tls";
import { causeOf } from "../log";
import { bypassesProxy } from "../proxy-rules";
import { settings } from "../settings";
import { SECOND } from "../time";
import { Refusal } from "./failures";
import { withoutBrackets } from "./guard";
import { dial, opened } from "./sockets";

/** Less than any request's own limit, so that a silent proxy is not taken for a silent site. */
const PROXY_TIMEOUT_MS = 4 * SECOND;
const AUTHENTICATION_REQUIRED = 407;

export interface Proxy {
  url: URL;
  headers: Record<string, string>;
}

export function proxyFor(host: string, port: number, isSecure: boolean): Proxy | null {
  const { HTTP_PROXY, HTTPS_PROXY, NO_PROXY } = settings();
  const url = isSecure ? HTTPS_PROXY : HTTP_PROXY;
  if (!url || bypassesProxy(NO_PROXY, host, port)) return null;
  const login = Buffer.from(unescape(`${url.username}:${url.password}`)).toString("base64");
  return { url, headers: url.username ? { "proxy-authorization": `Basic ${login}` } : {} };
}

/** The operator chose the proxy, so `CAIRN_OUTBOUND` has no say in its own address. */
export async function dialProxy({ url }: Proxy, signal: AbortSignal): Promise<Socket> {
  const host = withoutBrackets(url.hostname);
  const isSecure = url.protocol === "https:";
  const port = Number(url.port) || (isSecure ? 443 : 80);
  const limit = AbortSignal.any([signal, AbortSignal.timeout(PROXY_TIMEOUT_MS)]);
  try {
    if (!isSecure) return await dial(host, port, limit);
    const servername = net.isIP(host) ? undefined : host;
    return await opened(tls.connect({ host, port, servername }), "secureConnect", limit);
  } catch (error) {
    throw new Refusal("proxy", `The proxy at ${url.host} could not be reached: ${causeOf(error)}.`);
  }
}

/** A connection through the proxy to exactly this address. */
export async function tunnel(proxy: Proxy, host: string, port: number, signal: AbortSignal): Promise<Socket> {
  const target = `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;
  const socket = await dialProxy(proxy, signal);
  try {
    const headers = { host: target, connection: "keep-alive", ...proxy.headers };
    const asking = http.request({ createConnection: () => socket, method: "CONNECT", path: target, headers });
    asking.on("error", () => {}).end();
    const [{ statusCode: status = 0 }] = (await once(asking, "connect", { signal })) as [IncomingMessage];
    if (status >= 500 && status !== 501) {
      throw new Refusal("unreachable", `The proxy could not reach the site (HTTP ${status}).`);
    }
    checkForwarded(status);
    if (status >= 300)
      throw new Refusal("proxy_refused", `The proxy will not connect to ${target} (HTTP ${status}).`);
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

/** Of the answers to a forwarded request, only this one is surely the proxy's own. */
export function checkForwarded(status: number): void {
  if (status !== AUTHENTICATION_REQUIRED) return;
  throw new Refusal("proxy", `The proxy wants a valid user name and password (HTTP ${status}).`);
}
