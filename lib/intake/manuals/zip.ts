import { storeManual } from "@/lib/index/manuals/store";
import type { Clock } from "@/lib/platform/time";
import { readManualFiles } from "@/lib/reading/manuals/read-files";
import { downloadZip } from "../imports/download-zip";
import { recordFailure, recordSuccess, updateManual, type Progress, type RemoteManual } from "./record";

/** Downloads a manual's zip, unless the server says that it is the one last stored. */
export async function readZip(manual: RemoteManual, clock: Clock, signal?: AbortSignal): Promise<Progress> {
  const zip = await downloadZip(manual.readFrom, manual, clock, signal);
  if (!zip.ok) return recordFailure(manual, zip.message, clock(), zip.waitMs);
  if (!zip.value) {
    await recordSuccess(manual, clock());
    return { state: "unchanged" };
  }
  const { files, validators } = zip.value;
  const read = await readManualFiles(files, manual);
  if (!read.ok) return recordFailure(manual, read.message, clock());
  if (!(await updateManual(manual, { lastError: null }))) return { state: "unchanged" };
  const { sections } = await storeManual(manual.id, read.value.pages, clock());
  await recordSuccess(manual, clock(), validators);
  return { state: "stored", sections };
}
