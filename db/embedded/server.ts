import fs from "node:fs";
import path from "node:path";
import { Cluster } from "./cluster";
import { Register } from "./processes";

interface EmbeddedServer {
  url: string;
  /** Starts it again if it has stopped, and gives its address: another program may have taken its port. */
  revive(): Promise<string>;
  /** Stops it, unless another process is still using it. */
  release(): Promise<void>;
}

export function hasEmbeddedDatabase(dataDir: string): boolean {
  try {
    return fs.statSync(path.join(dataDir, "postgres", "data"), { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Not known to be missing. Joining it will say what is wrong with the folder.
    return true;
  }
}

/** The first process in starts the server, and the last one out stops it. */
export async function joinEmbeddedServer(
  dataDir: string,
  say: (line: string) => void = () => {},
): Promise<EmbeddedServer> {
  try {
    fs.mkdirSync(dataDir, { recursive: true });
    fs.accessSync(dataDir, fs.constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`CAIRN_DATA_DIR (${dataDir}) is not a folder that Cairn can write to: ${code}.`);
  }
  const lock = new Register(path.join(dataDir, "run", "lock"));
  const users = new Register(path.join(dataDir, "run", "users"));
  return lock.alone(async () => {
    const cluster = new Cluster(dataDir, say);
    const url = await cluster.ensureRunning();
    users.enter();
    return {
      url,
      async revive() {
        return (await cluster.isUp()) ? cluster.address() : lock.alone(() => cluster.ensureRunning());
      },
      release: () =>
        lock.alone(async () => {
          users.leave();
          if (!users.hasOthers()) await cluster.stop();
        }),
    };
  });
}
