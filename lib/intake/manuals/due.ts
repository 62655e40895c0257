import { isNotNull, lte } from "drizzle-orm";
import { db } from "@/db/connection";
import { manuals } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import { settings } from "@/lib/platform/settings";
import { later } from "@/lib/platform/time";
import { STEP_MS } from "../archive/limits";
import { djangoZipsFolder, planDjangoManuals } from "./django";
import type { RemoteManual } from "./record";

export function isZipAddress(address: string): boolean {
  return /\.zip$/i.test(new URL(address).pathname);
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
  return due
    .filter((manual): manual is RemoteManual => manual.readFrom !== null)
    .filter(({ automatic, readFrom }) =>
      automatic ? folder.ok : isZipAddress(readFrom) || settings().CAIRN_ARCHIVE === "on",
    )
    .sort((a, b) => compareVersions(b.release ?? "0.0", a.release ?? "0.0"));
}

/** A wait that a site has asked for still stands, since it is kept with the host. */
export async function readManualsAgain(now: Date): Promise<void> {
  await db().update(manuals).set({ nextRead: now }).where(isNotNull(manuals.readFrom));
}
