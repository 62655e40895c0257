import { eq } from "drizzle-orm";
import { z } from "zod";
import { manuals, packages } from "@/db/schema";
import { PACKAGES } from "@/lib/analysis/facts/packages";
import { normalisePackageName, PACKAGE_NAME } from "@/lib/reading/package-name";
import { spellingsOf } from "@/lib/analysis/packages/naming";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { readTaxonomy } from "./read";
import { untag } from "./untag";

const packageInput = z.object({
  name: field
    .line(100)
    .refine((name) => PACKAGE_NAME.test(name), "Enter its name on PyPI, such as django-allauth.")
    .transform(normalisePackageName)
    .refine((name) => name !== "django", "Every post here is about Django. Name a package that adds to it."),
  summary: field.requiredLine(200, "Say in a line what it does."),
  purpose: field.requiredLine(60, "Name its purpose, such as Background tasks."),
  docs: field.address,
  imports: field
    .commaList(300)
    .refine(
      (names) => names.every((name) => /^[a-z_]\w*$/i.test(name)),
      "Enter top-level modules with commas between them, such as rest_framework.",
    ),
  aliases: field.commaList(300),
  ambiguousNames: field.commaList(300),
  useInstead: field.line(200).transform((text) => text || null),
  /** Set by the form that shows what is known already, so that a new entry cannot wipe it. */
  replace: field.flag,
  was: wasField,
});

/** Adds a package, or replaces what is known of one. Stored content is then reanalysed in the background. */
export const savePackage = privileged("admin", packageInput, ({ replace, was, ...given }, caller) =>
  writingContent(async (tx): Promise<Result> => {
    const known = (await readTaxonomy(tx)).packages;
    if (!replace && known.has(given.name))
      return failField("name", "That package is listed already. Choose it in the list to change it.");
    const names = spellingsOf([given.name, ...given.aliases]).map(String);
    const stray = given.ambiguousNames.find((name) => !names.includes(String(spellingsOf([name])[0])));
    if (stray)
      return failField("ambiguousNames", `“${stray}” is neither its name nor one of its other names.`);
    const isSame = (purpose: string): boolean => purpose.toLowerCase() === given.purpose.toLowerCase();
    const purpose = [...known.values()].map((other) => other.purpose).find(isSame) ?? given.purpose;
    const before = known.get(given.name);
    const changes = ownChanges(before ?? {}, { ...given, purpose }, was);
    if (!changes.ok) return changes;
    const values = { ...given, ...before, ...changes.value, edited: true };
    await tx.insert(packages).values(values).onConflictDoUpdate({ target: packages.name, set: values });
    await recordAudit(
      tx,
      caller,
      "package.save",
      { subject: given.name, path: `/packages/${given.name}` },
      before ? describeChanges(before, changes.value) : `Added: ${given.summary}`,
    );
    return ok();
  }),
);

/** One that comes with Cairn would be back at the next start. */
export function isShippedPackage(name: string): boolean {
  return PACKAGES.some((shipped) => shipped.name === name);
}

export const deletePackage = privileged("admin", z.object({ name: field.line(100) }), ({ name }, caller) =>
  writingContent(async (tx): Promise<Result> => {
    if (isShippedPackage(name)) return fail("shipped", "That package comes with Cairn, so it stays.");
    if ((await tx.$count(manuals, eq(manuals.package, name))) > 0)
      return fail("has_manual", "Remove its manual first.");
    const { count } = await tx.delete(packages).where(eq(packages.name, name));
    if (count === 0) return fail("not_found", "That package has been deleted already.");
    await untag(tx, "packages", name);
    await recordAudit(tx, caller, "package.delete", { subject: name });
    return ok();
  }),
);
