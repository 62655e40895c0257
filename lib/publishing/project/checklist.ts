import type { Release } from "@/db/schema";
import { compareVersions } from "@/lib/analysis/version-order";
import type { View } from "@/lib/index/content/item";
import { notesUrl, releaseNotesUrl, supportStatus } from "@/lib/index/taxonomy/support-status";
import { changesIn, releasesOnTheWay } from "../guide/upgrade";

const FIRST_WITH_PYTHON = "1.2";
export const READ_ON = "Read the rest of this section of the notes.";

export interface Checklist {
  release: Release;
  planned: boolean;
  /** Each has a section of the release notes. Code in a task is between backticks. */
  groups: { title: string; url: string; tasks: string[] }[];
}

export function checklistFor(from: Release, to: Release, view: View): Checklist[] {
  const { taxonomy, now } = view;
  return releasesOnTheWay(from.version, to.version, taxonomy.django).map((release) => {
    const { version } = release;
    const { minimums, changedDefaults, removed, deprecated } = changesIn(release, taxonomy.django);
    const planned = supportStatus(release, now) === "planned";
    const incompatible = notesUrl(version, "incompatible", view);
    const raised = minimums.filter(({ raised }) => raised);
    const needs = (isPython: boolean): string[] =>
      raised
        .filter(({ name }) => (name === "Python") === isPython)
        .map(
          ({ name, version }) =>
            `${isPython ? "Run Python" : `If you use ${name}, run`} ${version} or later.`,
        );
    const hasRemovals = removed.some(({ deprecatedIn }) => deprecatedIn);
    const groups = [
      {
        title: "Python",
        url:
          planned || compareVersions(version, FIRST_WITH_PYTHON) < 0
            ? incompatible
            : `${releaseNotesUrl(version)}#python-compatibility`,
        tasks: needs(true),
      },
      {
        title: "Incompatible changes",
        url: incompatible,
        tasks: [...needs(false), ...changedDefaults, ...(planned ? [] : [READ_ON])],
      },
      {
        title: "Removed",
        url: hasRemovals ? notesUrl(version, "removed", view) : incompatible,
        tasks: removed.map(({ api, useInstead }) => `\`${api}\`: use ${useInstead}.`),
      },
      {
        title: "Deprecated",
        url: notesUrl(version, "deprecated", view),
        // What goes on the way is listed once, where it goes.
        tasks: deprecated
          .filter(({ removedIn }) => compareVersions(removedIn, to.version) > 0)
          .map(({ api, removedIn, useInstead }) => `\`${api}\` goes in ${removedIn}: use ${useInstead}.`),
      },
    ];
    return { release, planned, groups: groups.filter(({ tasks }) => tasks.length > 0) };
  });
}
