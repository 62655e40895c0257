import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import path from "node:path";

const CAIRN = path.resolve(import.meta.dirname, "../../bin/cairn.js");
const SETTINGS =
  /^(CAIRN_|AUTH_|INNGEST_|SMTP_URL|MAIL_FROM|DATABASE_URL|PORT|HOST|NODE_ENV|FORCE_COLOR|npm_lifecycle)/;

export type Env = Record<string, string>;

/** The test's own settings and none of the developer's, with all traffic held to loopback. */
function environment(env: Env) {
  const inherited = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
  return {
    ...Object.fromEntries(inherited),
    CAIRN_OUTBOUND: "127.0.0.0/8",
    CAIRN_CRAWL_DELAY_MS: "0",
    CAIRN_MODEL: "off",
    ...env,
  } as NodeJS.ProcessEnv;
}

// Away from the checkout, so that its .env is not read.
const cwd = import.meta.dirname;

/** Runs the real `cairn` command to its end. */
export function cairn(args: string[], env: Env = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      [CAIRN, ...args],
      { cwd, env: environment(env), maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

export function spawnCairn(args: string[], env: Env) {
  return spawn(process.execPath, [CAIRN, ...args], { cwd, env: environment(env) });
}

export async function freePort() {
  const probe = net.createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Runs `cairn start` on the production build, and waits until it says that it is running. */
export async function startSite(settings: Env) {
  const PORT = settings.PORT ?? String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  const env = { CAIRN_URL: url, ...settings, PORT };
  const child = spawnCairn(["start"], env);
  const exited = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => (output += chunk).includes("is running at") && resolve());
    }
    void exited.then(() => reject(new Error(`cairn start ended early:\n${output}`)));
  });
  return {
    url,
    env,
    pid: child.pid!,
    output: () => output,
    /** Gives the exit code. */
    async stop(signal: NodeJS.Signals = "SIGINT") {
      child.kill(signal);
      return (await exited)[0] as number | null;
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
