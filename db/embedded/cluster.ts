import { randomBytes } from "node:crypto";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { ROOT_DATA_DIR } from "@/lib/platform/data-dir";
import { canReach, serverAccount, type Account } from "./account";
import { isRunning } from "./processes";
import { installedVersion, postgresPrograms, type RunProgram } from "./programs";

const START_TIMEOUT_SECONDS = "120";

const SERVER_SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 60
shared_buffers = 256MB
work_mem = 16MB
max_wal_size = 2GB
random_page_cost = 1.1
# A failed statement's text may hold a contact or a token.
log_min_error_statement = panic
log_error_verbosity = terse
log_checkpoints = off
`;

/** One Postgres data folder, and the server on it. */
export class Cluster {
  private readonly account: Account;
  private readonly home: string;
  private readonly data: string;
  private readonly run: RunProgram;

  constructor(dataDir: string, say: (line: string) => void) {
    const home = path.join(dataDir, "postgres");
    this.account = serverAccount(home);
    if (!fs.existsSync(home)) this.makeHome(home, say);
    this.home = fs.realpathSync(home);
    this.data = path.join(this.home, "data");
    this.run = postgresPrograms(this.account, this.home);
  }

  /** Starts the server unless it is running, and gives its address. */
  async ensureRunning(): Promise<string> {
    if (!fs.existsSync(this.data)) await this.create();
    if (!(await this.isUp())) await this.start();
    return this.address();
  }

  address(): string {
    return `postgres://cairn:${this.read("password")}@127.0.0.1:${this.read("port")}/postgres`;
  }

  async isUp(): Promise<boolean> {
    const [pid, , , , , , , status] = this.read("data/postmaster.pid").split("\n");
    const ready = status?.trim() === "ready" && isRunning(Number(pid));
    return ready && (await freePort(Number(this.read("port")))) === null;
  }

  async stop(): Promise<void> {
    if (await this.isUp()) await this.run("pg_ctl", "stop", "-D", this.data, "-m", "fast");
  }

  private refuseOtherVersion(): void {
    const [written, installed] = [this.read("data/PG_VERSION"), installedVersion().split(".")[0]];
    if (!written || written === installed) return;
    throw new Error(
      `The database in ${this.home} was written by Postgres ${written}, and this release of Cairn comes with Postgres ${installed}. ` +
        "Nothing has been changed. With the release that wrote it, run `cairn export backup.jsonl.gz`. " +
        "Then, with this one and a new CAIRN_DATA_DIR, run `cairn restore backup.jsonl.gz`.",
    );
  }

  private async start(): Promise<void> {
    this.refuseOtherVersion();
    // The port is kept, so that running processes find a restarted server where it was.
    const kept = Number(this.read("port"));
    if ((await freePort(kept)) === null && this.read("data/postmaster.pid")) {
      // It is caught between states: finish stopping it. This fails harmlessly if the port is another's.
      await this.run("pg_ctl", "stop", "-D", this.data, "-m", "fast", "-t", "20").catch(() => {});
    }
    const port = String((await freePort(kept)) ?? (await freePort(0)));
    this.write("port", port);
    // Nothing listens, so a pid file is a leftover, and its number may be another program's by now.
    fs.rmSync(path.join(this.data, "postmaster.pid"), { force: true });
    const log = path.join(this.home, "server.log");
    try {
      await this.run(
        "pg_ctl",
        "start",
        "-D",
        this.data,
        "-l",
        log,
        "-o",
        `-p ${port}`,
        "-t",
        START_TIMEOUT_SECONDS,
      );
    } catch {
      const cause =
        this.read("server.log")
          .match(/(?<=FATAL: +).*/g)
          ?.at(-1) ?? "no cause given";
      throw new Error(`The embedded Postgres did not start: ${cause.trim()}. Its log is ${log}.`);
    }
  }

  private async create(): Promise<void> {
    const partial = `${this.data}.partial`;
    fs.rmSync(partial, { recursive: true, force: true });
    this.write("password", randomBytes(24).toString("hex"));
    const login = ["-U", "cairn", "--auth=scram-sha-256", `--pwfile=${path.join(this.home, "password")}`];
    const unicode = [
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ];
    await this.run("initdb", "-D", partial, ...login, ...unicode);
    fs.appendFileSync(path.join(partial, "postgresql.conf"), SERVER_SETTINGS);
    fs.renameSync(partial, this.data);
  }

  private makeHome(home: string, say: (line: string) => void): void {
    const dataDir = path.dirname(home);
    if (this.account.uid !== undefined) fs.chmodSync(dataDir, fs.statSync(dataDir).mode | 0o011);
    if (canReach(this.account, dataDir)) {
      fs.mkdirSync(home, { mode: 0o700 });
    } else {
      fs.mkdirSync(ROOT_DATA_DIR, { recursive: true });
      fs.symlinkSync(fs.mkdtempSync(path.join(ROOT_DATA_DIR, "postgres-")), home);
      say(
        `Only root can reach ${dataDir}, so the database lives in ${fs.realpathSync(home)}, linked from there.`,
      );
    }
    this.handOver(home);
  }

  private read(file: string): string {
    const location = path.join(this.home, file);
    return fs.existsSync(location) ? fs.readFileSync(location, "utf8").trim() : "";
  }

  private write(file: string, text: string): void {
    fs.writeFileSync(path.join(this.home, file), text, { mode: 0o600 });
    this.handOver(path.join(this.home, file));
  }

  private handOver(file: string): void {
    const { uid, gid } = this.account;
    if (uid !== undefined && gid !== undefined) fs.chownSync(file, uid, gid);
  }
}

/** The port if it is free (any free one for 0), and otherwise null. */
function freePort(wanted: number): Promise<number | null> {
  return new Promise((resolve) => {
    const probe = net.createServer().once("error", () => resolve(null));
    probe.listen(wanted, "127.0.0.1", () => {
      const { port } = probe.address() as net.AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
