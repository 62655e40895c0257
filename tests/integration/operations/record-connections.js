// Loaded into the command, and so into its timer: prints every host that the process connects to.
import { subscribe } from "node:diagnostics_channel";

subscribe("net.client.socket", ({ socket }) => {
  socket.on("lookup", (_error, _address, _family, host) => process.stderr.write(`contacted ${host}\n`));
  socket.on("connectionAttempt", (address, port) => process.stderr.write(`contacted ${address}:${port}\n`));
});
