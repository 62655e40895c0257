import { execFileSync } from "node:child_process";
import path from "node:path";
import type { Command } from "commander";
import { firstAdminLink } from "@/lib/people/accounts/first-admin";
import { dataDir } from "@/lib/platform/data-dir";
import { log } from "@/lib/platform/log";
import { packageRoot } from "@/lib/platform/package-root";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";
import { openDatabase, type OpenDatabase } from "../database";
import { tellOfDjangoManuals } from "../manuals";
import { keepModelReady } from "../model";
import { report, say } from "../output";
import { registerWithInngest, requireInngestKeys } from "../server/register";
import { connectSite, requireFreePort, serveSite } from "../server/site";
import { stopRequested } from "../server/stop";
import { runTimerProcess, spawnTimerProcess } from "../server/timer-process";
import { keepManualsLoaded } from "../server/warm-manuals";

const WATCH_DATABASE_MS = 3 * SECOND;

const SCHEDULERS = {
  timer: "The built-in timer fetches feeds, checks links and sends mail.",
  inngest: "Inngest runs the jobs, through /api/inngest.",
  off: "The scheduler is off: run the jobs from cron or the command line.",
};

export function addStartCommand(program: Command): void {
  program
    .command("start")
    .description("serve the site")
    .option("--dev", "reload as the code changes")
    .action(start);
  program.command("timer", { hidden: true }).action(runTimerProcess);
}

async function start({ dev = false }: { dev?: boolean }): Promise<void> {
  const { DATABASE_URL } = settings();
  requireInngestKeys();
  await requireFreePort();
  const stopped = stopRequested();
  say(
    DATABASE_URL
      ? "Connecting to the database in DATABASE_URL…"
      : `Starting the embedded database in ${dataDir()}…`,
  );
  const database = await openDatabase({ stopped });
  try {
    if (!dev) buildSiteIfStale();
    await serveUntil(stopped, database, dev);
  } finally {
    await database.close();
  }
  say("Stopped.");
  // Next.js leaves timers running.
  process.exit(0);
}

function buildSiteIfStale(): void {
  try {
    execFileSync(process.execPath, [path.join(packageRoot(), "bin", "setup.js"), "--build"], {
      stdio: "inherit",
    });
  } catch {
    throw new Error("The site was not built.");
  }
}

async function serveUntil(stopped: Promise<void>, database: OpenDatabase, dev: boolean): Promise<void> {
  const { CAIRN_URL: url, scheduler } = settings();
  const setupUrl = await firstAdminLink(new Date());
  const site = await serveSite(database.url, dev);
  const timer = scheduler === "timer" ? spawnTimerProcess(database.url) : undefined;
  if (scheduler === "inngest") void registerWithInngest(site.origin);
  let databaseUrl = database.url;
  const follow = (current: string): void => {
    if (current === databaseUrl) return;
    databaseUrl = current;
    connectSite(current);
    timer?.moveTo(current);
  };
  const revive = (): void =>
    void database.revive().then(follow, (error) => log.error("database.revive_failed", error));
  const watch = setInterval(revive, WATCH_DATABASE_MS);

  report({ url, setupUrl }, [
    SCHEDULERS[scheduler],
    "",
    `Django Cairn is running at ${url} (Ctrl-C stops it)`,
    ...(setupUrl
      ? ["", "There is no admin yet. This link creates the first, and works once:", setupUrl]
      : []),
  ]);

  void keepModelReady();
  keepManualsLoaded();
  if (scheduler !== "off") void tellOfDjangoManuals();

  await stopped;
  clearInterval(watch);
  await Promise.all([site.close(), timer?.stop()]);
}
