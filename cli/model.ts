import { setTimeout as sleep } from "node:timers/promises";
import type { DownloadWatcher } from "@/lib/index/meaning/model/download";
import { modelTrouble, prepareModel } from "@/lib/index/meaning/model/site-model";
import { HOUR, SECOND } from "@/lib/platform/time";
import { progress, warn } from "./output";

const FIRST_RETRY_MS = 15 * SECOND;
const LONGEST_RETRY_MS = HOUR;
const MIB = 2 ** 20;

export function showDownload(): DownloadWatcher {
  const show = progress("Downloading the model, in MiB:");
  return {
    onStart: (model) => warn(`Downloading the search model ${model}, which is done once…`),
    onProgress: (bytes, total) => show(Math.round(bytes / MIB), total && Math.round(total / MIB)),
    onEnd: () => warn("The search model is downloaded."),
  };
}

/** Gets the model beside a site that is serving already, and tries again for as long as it is in trouble. */
export async function keepModelReady(): Promise<never> {
  let waitMs = FIRST_RETRY_MS;
  let trouble = await prepareModel(showDownload());
  let isTold = false;
  for (;;) {
    if (trouble && !isTold) warn(`${trouble} Search is by words alone for now, and Cairn keeps trying.`);
    if (!trouble && isTold) warn("The search model is working now.");
    isTold = trouble !== undefined;
    await sleep(waitMs, undefined, { ref: false });
    waitMs = trouble ? Math.min(2 * waitMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
    trouble = modelTrouble() && (await prepareModel());
  }
}
