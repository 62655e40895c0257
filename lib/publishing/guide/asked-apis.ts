import { apisUsedIn } from "@/lib/analysis/apis/file-uses";
import { addedApisIn, removedApisIn } from "@/lib/analysis/apis/named-apis";
import { versionRank } from "@/lib/analysis/version-order";
import { withRelease, type View } from "@/lib/index/content/item";
import { currentRank, notesUrl } from "@/lib/index/taxonomy/support-status";
import { noteOnRequest } from "@/lib/platform/serving";
import { releaseOf, type Filters } from "@/lib/search/filters";
import { hasLines, isCode, withLines } from "@/lib/search/query/pasted-code";
import { checkCode, type CodeCheck } from "./check-code";

const MOST_APIS = 3;

export interface AskedApis {
  removed: {
    api: string;
    deprecatedIn: string | null;
    removedIn: string;
    useInstead: string;
    isGone: boolean;
    url: string;
  }[];
  added: { api: string; addedIn: string; url: string }[];
  /** For pasted code. Its lines are only guessed where a search box has lost their breaks. */
  code?: CodeCheck & { hasLines: boolean };
}

/** What a search excludes is not what it asks about. */
export function subjectOf({ q = "" }: Filters): string {
  return q.replace(/(?:^|\s)-\S+/g, "").trim();
}

/** The removed and the newer APIs that a search names, or that its code uses. */
export function apisAskedAbout(filters: Filters, view: View): AskedApis {
  const { pasted } = filters;
  const code = pasted ? checkPasted(pasted, withRelease(view, releaseOf(filters))) : undefined;
  if (pasted && isCode(pasted)) return { removed: [], added: [], code };

  const q = subjectOf(filters);
  const isUntold = ({ api }: { api: string }): boolean => !code?.findings.some((found) => found.api === api);
  // One line of code may use an API without naming it.
  const named = new Map([...removedApisIn(q), ...apisUsedIn(q).removed].map((row) => [row.api, row]));
  const current = currentRank(view.taxonomy.django, view.now);
  const removed = [...named.values()]
    .filter(isUntold)
    .map(({ api, deprecatedIn, removedIn, useInstead }) => ({
      ...{ api, deprecatedIn, removedIn, useInstead },
      isGone: versionRank(removedIn) <= current,
      url: notesUrl(removedIn, deprecatedIn ? "removed" : "incompatible", view),
    }));
  const added = addedApisIn(q)
    .filter(isUntold)
    .map(({ api, addedIn }) => ({ api, addedIn, url: notesUrl(addedIn, "added", view) }));
  return {
    removed: removed.slice(0, MOST_APIS),
    added: added.slice(0, Math.max(0, MOST_APIS - removed.length)),
    // A question that only quotes some code is not told that all is well with it.
    code: code?.findings.length ? code : undefined,
  };
}

function checkPasted(pasted: string, view: View): AskedApis["code"] {
  noteOnRequest({ isPrivate: true });
  const check = checkCode(withLines(pasted), view);
  return check.ok ? { ...check.value, hasLines: hasLines(pasted) } : undefined;
}
