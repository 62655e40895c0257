import { setTimeout as sleep } from "node:timers/promises";
import { djangoManuals, djangoZipsFolder, planDjangoManuals } from "@/lib/intake/manuals/django";
import { titleOfManual } from "@/lib/intake/manuals/record";
import { log } from "@/lib/platform/log";
import { SECOND } from "@/lib/platform/time";
import { warn } from "./output";

const LOOK_EVERY_MS = SECOND;

/** Says how the first download of Django's manuals is going. The manuals job does the work, in another process. */
export async function tellOfDjangoManuals(): Promise<void> {
  const folder = djangoZipsFolder();
  try {
    if (folder.ok) await watch(folder.value);
    else if (folder.code === "forbidden" && !(await djangoManuals()).some(({ readAt }) => readAt))
      warn(folder.message);
  } catch (error) {
    log.error("manuals.watch_failed", error);
  }
}

async function watch(folder: string): Promise<void> {
  await planDjangoManuals(folder, new Date());
  let waiting = (await djangoManuals()).filter(
    ({ automatic, readAt, lastError }) => automatic && !readAt && !lastError,
  );
  if (waiting.length > 0) {
    const releases = waiting.map(({ release }) => release).join(", ");
    warn(`Fetching the manuals of Django ${releases} from ${new URL(folder).host}, in the background…`);
  }
  let hasToldOfTrouble = false;
  while (waiting.length > 0) {
    await sleep(LOOK_EVERY_MS, undefined, { ref: false });
    const current = (await djangoManuals()).filter(({ id }) => waiting.some((manual) => manual.id === id));
    for (const manual of current) {
      if (manual.readAt) warn(`The manual of ${titleOfManual(manual)} can now be searched.`);
      else if (manual.lastError && !hasToldOfTrouble) {
        warn(
          `The manual of ${titleOfManual(manual)} could not be fetched. ${manual.lastError} Cairn keeps trying.`,
        );
        hasToldOfTrouble = true;
      }
    }
    waiting = current.filter(({ readAt, lastError }) => !readAt && !lastError);
  }
}
