const WATCH_PARENT_MS = 250;

/** Settles on Ctrl-C and its kin. Repeats are ignored: npm passes on a signal that we also get ourselves. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
    // A killed npm cannot pass anything on, and would leave us holding the port.
    const parent = process.ppid;
    if (process.env.npm_lifecycle_event === "start" || process.env.npm_lifecycle_event === "dev") {
      setInterval(() => process.ppid !== parent && resolve(), WATCH_PARENT_MS).unref();
    }
  });
}
