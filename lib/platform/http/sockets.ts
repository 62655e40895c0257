import { once } from "node:events";
import net, { type Socket } from "node:net";

/** How long one address has to itself before the next is tried beside it, as RFC 8305 advises. */
const HEAD_START_MS = 250;
const MOST_ADDRESSES = 16;

/** Waits for a socket's `event`, and destroys the socket if it does not come. */
export async function opened<S extends Socket>(socket: S, event: string, signal: AbortSignal): Promise<S> {
  // Whoever uses it next hears of errors for themselves. One in between must not end the process.
  socket.on("error", () => {});
  try {
    await once(socket, event, { signal });
    return socket;
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

export function dial(host: string, port: number, signal: AbortSignal): Promise<Socket> {
  return opened(net.connect({ host, port, noDelay: true }), "connect", signal);
}

/**
 * The first of a host's addresses to answer. Node's own `autoSelectFamily` hangs up on each address
 * when it tries the next, so it never reaches a host that is more than 250 ms away.
 */
export async function firstToConnect(
  addresses: string[],
  open: (address: string, signal: AbortSignal) => Promise<Socket>,
  signal: AbortSignal,
): Promise<Socket> {
  let winner: Socket | undefined;
  let turn: Promise<void> = Promise.resolve();
  const attempts = addresses.slice(0, MOST_ADDRESSES).map((address) => {
    const controller = new AbortController();
    const previous = turn;
    const connecting = previous.then(async () => {
      signal.throwIfAborted();
      controller.signal.throwIfAborted();
      const socket = await open(address, controller.signal);
      if (winner) socket.destroy();
      return (winner ??= socket);
    });
    turn = previous.then(() => failedOrLate(connecting));
    return { controller, connecting };
  });
  const callOff = (): void => attempts.forEach(({ controller }) => controller.abort());
  signal.addEventListener("abort", callOff);
  try {
    return await Promise.any(attempts.map(({ connecting }) => connecting));
  } finally {
    signal.removeEventListener("abort", callOff);
    callOff();
  }
}

function failedOrLate(connecting: Promise<Socket>): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, HEAD_START_MS).unref();
    connecting.catch(() => resolve());
  });
}
