import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Cluster, ROOT_DATA_DIR } from "./cluster";
import { Register } from "./processes";

interface EmbeddedServer {
  url: string;
  /** Starts it again if it has stopped. */
  revive(): Promise<void>;
  /** Stops it, unless another process is still using it. */
  release(): Promise<void>;
}

export function defaultDataDir(): string {
  if (process.getuid?.() === 0) return ROOT_DATA_DIR;
  const platformDefault =
    process.platform === "darwin" ? ["Library", "Application Support"] : [".local", "share"];
  const base = process.env.XDG_DATA_HOME || process.env.LOCALAPPDATA;
  return path.join(base || path.join(os.homedir(), ...platformDefault), "django-cairn");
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
        if (!(await cluster.isUp())) await lock.alone(() => cluster.ensureRunning());
      },
      release: () =>
        lock.alone(async () => {
          users.leave();
          if (!users.hasOthers()) await cluster.stop();
        }),
    };
  });
}
