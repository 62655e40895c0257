// Django's own manuals, which are the one thing that Cairn fetches without an admin's approval.
import net from "node:net";
import { and, eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { auditLog, manuals, releases, type Manual, type Release } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import { removeManual } from "@/lib/index/manuals/store";
import { supportStatus } from "@/lib/index/taxonomy/support-status";
import { withoutBrackets } from "@/lib/platform/http/guard";
import { allowsAddress, mayResolve, namesHost } from "@/lib/platform/outbound-policy";
import { fail, ok, type Result } from "@/lib/platform/result";
import { settings } from "@/lib/platform/settings";
import { titleOfManual } from "./record";

export const MANUAL_REMOVED = "manual.remove";

export function djangoManualUrl(release: string): string {
  return `https://docs.djangoproject.com/en/${release}/`;
}

/** Every supported release, and the LTS before them, the newest first. */
export function releasesWithManuals(all: Release[], now: Date): string[] {
  const newestFirst = all.toSorted((a, b) => compareVersions(b.version, a.version));
  const supported = newestFirst.filter((release) => supportStatus(release, now) === "supported");
  const lastLts = newestFirst.find((release) => release.lts && supportStatus(release, now) === "unsupported");
  return [...supported, ...(lastLts ? [lastLts] : [])].map(({ version }) => version);
}

/** The folder that has the zips, if the settings let Cairn fetch them. */
export function djangoZipsFolder(): Result<string, "off" | "forbidden"> {
  const { CAIRN_STARTER, CAIRN_DJANGO_DOCS, CAIRN_OUTBOUND: policy } = settings();
  const folder = CAIRN_STARTER === "on" && URL.parse(CAIRN_DJANGO_DOCS.replace(/\/?$/, "/"));
  if (!folder) return fail("off", "Django's manuals are not fetched.");
  const host = withoutBrackets(folder.hostname.replace(/^localhost$/, "127.0.0.1"));
  const isAllowed = net.isIP(host) ? allowsAddress(policy, host) : mayResolve(policy, host);
  return isAllowed || namesHost(policy, folder.hostname)
    ? ok(folder.href)
    : fail(
        "forbidden",
        `Django's manuals are not fetched, since CAIRN_OUTBOUND does not allow ${folder.hostname}.`,
      );
}

export function djangoManuals(): Promise<Manual[]> {
  return db().select().from(manuals).where(eq(manuals.package, "django")).orderBy(manuals.id);
}

/** Brings the manuals that Cairn chose into line with the releases table. It leaves alone what a person added or removed. */
export async function planDjangoManuals(folder: string, now: Date): Promise<void> {
  const wanted = releasesWithManuals(
    await db().select().from(releases).where(eq(releases.project, "django")),
    now,
  );
  const known = await djangoManuals();
  for (const release of wanted) {
    const readFrom = `${folder}django-docs-${release}-en.zip`;
    const manual = known.find((other) => other.release === release);
    if (manual?.automatic && manual.readFrom !== readFrom) {
      const moved = { readFrom, etag: null, lastModified: null, nextRead: now };
      await db()
        .update(manuals)
        .set(moved)
        .where(and(eq(manuals.id, manual.id), manuals.automatic));
    } else if (!manual && !(await wasRemoved(release))) {
      await db()
        .insert(manuals)
        .values({
          package: "django",
          release,
          url: djangoManualUrl(release),
          readFrom,
          automatic: true,
          nextRead: now,
        })
        .onConflictDoNothing();
    }
  }
  // An old manual is better than none, so it goes only when a wanted one is in.
  if (!known.some(({ release, readAt }) => readAt && wanted.includes(release ?? ""))) return;
  for (const { id, release, automatic } of known)
    if (automatic && !wanted.includes(release ?? "")) await removeManual(id);
}

async function wasRemoved(release: string): Promise<boolean> {
  const subject = titleOfManual({ package: "django", release });
  return (
    (await db().$count(auditLog, and(eq(auditLog.action, MANUAL_REMOVED), eq(auditLog.subject, subject)))) > 0
  );
}
