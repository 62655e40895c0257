import { z } from "zod";
import type { Content, Corrections, Release } from "@/db/schema";
import { normalisePackageName } from "@/lib/reading/package-name";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { ok, type Result } from "@/lib/platform/result";
import { field, parseInput } from "@/lib/reading/typed-input";
import { readTaxonomy } from "../taxonomy/read";
import { changingContent, type Change } from "./change";

const whichItem = z.object({ id: field.id });

const tagsInput = whichItem.extend({
  topics: field.list(field.line(100)),
  django: field.commaList(200),
  python: field.commaList(200),
  /** Left as they are by a caller that does not give them. */
  packages: z.unknown().pipe(field.commaList(1000)).optional(),
  was: wasField,
});

function listOf(known: string[], what: string): z.ZodType {
  return z.array(
    z.enum(known, { error: ({ input }) => `“${String(input)}” is not a ${what} that Cairn knows.` }),
  );
}

function corrected(row: Content, corrections: Corrections, detail: string): Result<Change> {
  return ok({ set: { corrections: { ...row.corrections, ...corrections } }, detail });
}

/** Each list that they changed becomes a person's, and analysis leaves it alone from then on. */
export const correctTags = privileged("reviewer", tagsInput, ({ id, was, packages, ...given }, caller) =>
  changingContent(caller, id, "content.correct_tags", async (row, tx) => {
    const lists = { ...given, packages: [...new Set(packages?.map(normalisePackageName) ?? row.packages)] };
    const changes = ownChanges(row, { ...lists, topics: [...new Set(lists.topics)] }, was);
    if (!changes.ok) return changes;
    const taxonomy = await readTaxonomy(tx);
    const versions = (releases: Release[]): string[] => releases.map(({ version }) => version);
    const checked = parseInput(
      z
        .object({
          topics: listOf(
            taxonomy.topics.map(({ slug }) => slug),
            "topic",
          ),
          django: listOf(versions(taxonomy.django), "feature release"),
          python: listOf(versions(taxonomy.python), "feature release"),
          packages: listOf([...taxonomy.packages.keys()], "package"),
        })
        .partial(),
      changes.value,
    );
    if (!checked.ok) return checked;
    return corrected(row, changes.value, describeChanges(row, changes.value));
  }),
);

export const setWarningDismissed = privileged(
  "reviewer",
  whichItem.extend({ api: field.requiredLine(200, "Name the API."), dismissed: field.flag }),
  ({ id, api, dismissed }, caller) =>
    changingContent(caller, id, dismissed ? "content.dismiss_warning" : "content.restore_warning", (row) => {
      const others = row.corrections.dismissedApis?.filter((name) => name !== api) ?? [];
      return corrected(row, { dismissedApis: dismissed ? [...others, api] : others }, api);
    }),
);

export const setOnTopic = privileged(
  "reviewer",
  whichItem.extend({ onTopic: field.flag }),
  ({ id, onTopic }, caller) =>
    changingContent(caller, id, "content.overrule_filter", (row) =>
      corrected(row, { onTopic }, onTopic ? "on topic" : "off topic"),
    ),
);
