import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { connect, disconnect } from "@/db/connection";
import { startTimer } from "@/lib/operations/jobs/timer";
import { log } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";
import { stopRequested } from "./stop";

const RESTART_MS = 5 * SECOND;
const GRACE_MS = 3 * SECOND;

interface TimerProcess {
  /** Starts it afresh, on a database that has another address now. */
  moveTo(databaseUrl: string): void;
  stop(): Promise<void>;
}

/** The timer has a process of its own, at a low priority, so that a large fetch never holds up a page. */
export function spawnTimerProcess(databaseUrl: string): TimerProcess {
  let child: ChildProcess;
  let restart: NodeJS.Timeout | undefined;
  const spawn = (): void => {
    child = fork(import.meta.filename, ["timer"], { env: { ...process.env, DATABASE_URL: databaseUrl } });
    child.once("exit", (code, signal) => {
      if (code !== 0) log.error("timer.ended", `The timer's process ended (${signal ?? code}).`);
      restart = setTimeout(spawn, RESTART_MS);
    });
  };
  spawn();

  return {
    moveTo(url) {
      databaseUrl = url;
      child.kill();
    },
    async stop() {
      clearTimeout(restart);
      if (child.exitCode !== null || child.signalCode !== null) return;
      const ended = once(child.removeAllListeners("exit"), "exit");
      child.kill();
      // Jobs can be killed anywhere, so there is no need to wait long for one.
      const impatience = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
      await ended;
      clearTimeout(impatience);
    },
  };
}

export async function runTimerProcess(): Promise<void> {
  process.once("disconnect", () => process.exit(0));
  if (!process.connected) return;
  os.setPriority(Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
  connect(settings().DATABASE_URL ?? "");
  const timer = startTimer();
  await stopRequested();
  await timer.stop();
  await disconnect();
  process.exit(0);
}
