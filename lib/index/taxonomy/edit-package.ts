import { z } from "zod";
import { packages } from "@/db/schema";
import { normalisePackageName, PACKAGE_NAME } from "@/lib/analysis/packages/name";
import { spellingsOf } from "@/lib/analysis/packages/naming";
import { recordAudit } from "@/lib/people/audit-log";
import { privileged } from "@/lib/people/permissions";
import { failField, ok, type Result } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { writingContent } from "../content/lock";
import { readTaxonomy } from "./read";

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
});

/** Adds a package, or replaces what is known of one. Stored content is then reanalysed in the background. */
export const savePackage = privileged("admin", packageInput, ({ replace, ...given }, caller) =>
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
    const values = { ...given, purpose, edited: true };
    await tx.insert(packages).values(values).onConflictDoUpdate({ target: packages.name, set: values });
    await recordAudit(tx, caller, "package.save", { subject: given.name, path: `/packages/${given.name}` });
    return ok();
  }),
);
