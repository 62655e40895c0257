import { isNotNull, lte } from "drizzle-orm";
import { db } from "@/db/connection";
import { manuals, type Manual } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import { settings } from "@/lib/platform/settings";
import { later } from "@/lib/platform/time";
import { STEP_MS } from "../archive/limits";
import { djangoZipsFolder, planDjangoManuals } from "./django";
import type { RemoteManual } from "./record";

export function isZipAddress(address: string): boolean {
  return /\.zip$/i.test(new URL(address).pathname);
}

/** Whether it has an address, and the settings let Cairn read it. */
function isRead(manual: Manual): manual is RemoteManual {
  if (!manual.readFrom) return false;
  if (manual.automatic) return djangoZipsFolder().ok;
  return isZipAddress(manual.readFrom) || settings().CAIRN_ARCHIVE === "on";
}

export async function failingManuals(): Promise<Manual[]> {
  return (await db().select().from(manuals).where(isNotNull(manuals.lastError)).orderBy(manuals.id)).filter(
    isRead,
  );
}

/** With those whose pause ends `withinMs`. The newest release comes first, and then what was approved first. */
export async function dueManuals(now: Date, withinMs = STEP_MS / 2): Promise<RemoteManual[]> {
  const folder = djangoZipsFolder();
  if (folder.ok) await planDjangoManuals(folder.value, now);
  const due = await db()
    .select()
    .from(manuals)
    .where(lte(manuals.nextRead, later(now, withinMs)))
    .orderBy(manuals.id);
  return due.filter(isRead).sort((a, b) => compareVersions(b.release ?? "0.0", a.release ?? "0.0"));
}

/** A wait that a site has asked for still stands, since it is kept with the host. */
export async function readManualsAgain(now: Date): Promise<void> {
  await db().update(manuals).set({ nextRead: now }).where(isNotNull(manuals.readFrom));
}
