import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { releases } from "@/db/schema";
import { DJANGO_RELEASES, PYTHON_RELEASES } from "@/lib/analysis/facts/releases";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { readTaxonomy } from "./read";
import { untag } from "./untag";

const dayOrMonth = field
  .line(10)
  .refine(
    (date) => z.iso.date().safeParse(date.padEnd(10, "-01")).success && date.length >= 7,
    "Enter YYYY-MM-DD, or YYYY-MM.",
  );

const isFeatureRelease = (version: string): boolean => /^(\d{1,2}\.\d{1,2}|20\d\d)$/.test(version);

const releaseInput = z.object({
  project: z.enum(["django", "python"]),
  version: field.line(10).refine(isFeatureRelease, "Enter a feature release, such as 6.2 or 2030."),
  released: dayOrMonth,
  endOfSupport: field.optional(dayOrMonth).transform((date) => date ?? null),
  lts: field.flag,
  python: field
    .commaList(100)
    .refine(
      (versions) => versions.every(isFeatureRelease),
      "Enter versions with commas between them, such as 3.13, 3.14.",
    ),
  /** Set by the form that shows what is known already, so that a new entry cannot wipe it. */
  replace: field.flag,
  was: wasField,
});

/** Adds a release, or replaces what is known of one. */
export const saveRelease = privileged("admin", releaseInput, ({ replace, was, ...release }, caller) =>
  writingContent(async (tx): Promise<Result> => {
    if (release.endOfSupport && release.endOfSupport < release.released.slice(0, release.endOfSupport.length))
      return failField("endOfSupport", "Support cannot end before the release.");
    const known = (await readTaxonomy(tx))[release.project].find(
      ({ version }) => version === release.version,
    );
    if (!replace && known)
      return failField("version", "That release is listed already. Choose it in the list to change it.");
    const changes = ownChanges(known ?? {}, release, was);
    if (!changes.ok) return changes;
    const values = { ...release, ...known, ...changes.value, edited: true };
    await tx
      .insert(releases)
      .values(values)
      .onConflictDoUpdate({ target: [releases.project, releases.version], set: values });
    await recordAudit(
      tx,
      caller,
      "release.save",
      {
        subject: `${release.project} ${release.version}`,
        path: "/admin/releases",
      },
      known ? describeChanges(known, changes.value) : `Added, as released on ${release.released}`,
    );
    return ok();
  }),
);

/** One that comes with Cairn would be back at the next start. */
export function isShippedRelease({ project, version }: z.output<typeof whichRelease>): boolean {
  return (project === "django" ? DJANGO_RELEASES : PYTHON_RELEASES).some((one) => one.version === version);
}

const whichRelease = releaseInput.pick({ project: true, version: true });

export const deleteRelease = privileged("admin", whichRelease, ({ project, version }, caller) =>
  writingContent(async (tx): Promise<Result> => {
    if (isShippedRelease({ project, version }))
      return fail("shipped", "That release comes with Cairn, so it stays.");
    const { count } = await tx
      .delete(releases)
      .where(and(eq(releases.project, project), eq(releases.version, version)));
    if (count === 0) return fail("not_found", "That release has been deleted already.");
    await untag(tx, project, version);
    await recordAudit(tx, caller, "release.delete", { subject: `${project} ${version}` });
    return ok();
  }),
);
