import type { Release } from "@/db/schema";
import { apisUsedIn } from "@/lib/analysis/apis/file-uses";
import { shorten } from "@/lib/analysis/evidence";
import { compareVersions } from "@/lib/analysis/version-order";
import { withRelease, type View } from "@/lib/index/content/item";
import { findRelease } from "@/lib/index/taxonomy/find-release";
import { notesUrl, released } from "@/lib/index/taxonomy/support-status";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MAX_CHECKED_CHARS } from "@/lib/reading/limits";
import { cleanLines } from "@/lib/reading/text/plain-text";
import { inTurn } from "@/lib/search/turns";

const MOST_LINES = 20;

export const CODE_STATUSES = ["removed", "not_yet_available", "deprecated"] as const;

export const OF_COVERAGE =
  "Cairn knows the widely used APIs, not all of them. The release notes list the rest.";

export interface CodeFinding {
  api: string;
  status: (typeof CODE_STATUSES)[number];
  /** The first of `lines`. */
  line: number;
  lines: number[];
  /** On how many lines, of which `lines` has the first few. */
  uses: number;
  /** What stands on that line. */
  code: string;
  addedIn: string | null;
  deprecatedIn: string | null;
  removedIn: string | null;
  /** Reads after the word "Use"; code is between backticks. */
  useInstead: string;
  /** The section of the release notes that says so. */
  url: string;
}

export interface CodeCheck {
  using: string;
  /** What breaks comes first. */
  findings: CodeFinding[];
}

/** For a caller from outside, who waits its turn as a search does. */
export async function checkCodeFor(
  code: string,
  using: string | null,
  view: View,
): Promise<Result<CodeCheck>> {
  const release = using === null ? ok(undefined) : findRelease("using", using, view.taxonomy);
  if (!release.ok) return release;
  return inTurn(() => Promise.resolve(checkCode(code, withRelease(view, release.value?.version))));
}

/** For the view's release, or else the newest. It reads and writes nothing. */
export function checkCode(given: string, view: View): Result<CodeCheck> {
  if (given.length > MAX_CHECKED_CHARS)
    return fail(
      "too_large",
      `The code is too long: the limit is ${MAX_CHECKED_CHARS.toLocaleString("en")} characters. Send one file at a time.`,
    );
  if (given.includes("\0")) return fail("invalid", "The code is not text.");
  // Python does not count a form feed as the end of a line.
  const source = cleanLines(given.replace(/[\v\f]/g, " "));
  if (!source.trim()) return fail("invalid", "The code is empty.");
  const release = view.release ?? released(view.taxonomy.django, view.now)[0];
  if (!release) return fail("invalid", "Cairn knows no release of Django to check against.");
  return ok({ using: release.version, findings: findingsIn(source, release, view) });
}

function findingsIn(source: string, { version }: Release, view: View): CodeFinding[] {
  const { removed, added } = apisUsedIn(source);
  const written = source.split("\n");
  const hasCome = (release: string | null): release is string =>
    release !== null && compareVersions(release, version) <= 0;
  const at = (lines: number[], [line = 1] = lines) => ({
    line,
    lines: lines.slice(0, MOST_LINES),
    uses: lines.length,
    code: shorten(written[line - 1] ?? ""),
  });

  const findings: CodeFinding[] = [];
  for (const { api, lines, deprecatedIn, removedIn, useInstead } of removed) {
    const facts = { api, ...at(lines), addedIn: null, deprecatedIn, removedIn, useInstead };
    if (hasCome(removedIn))
      findings.push({
        ...facts,
        status: "removed",
        url: notesUrl(removedIn, deprecatedIn ? "removed" : "incompatible", view),
      });
    else if (hasCome(deprecatedIn))
      findings.push({ ...facts, status: "deprecated", url: notesUrl(deprecatedIn, "deprecated", view) });
  }
  for (const { api, lines, addedIn, useBefore } of added.filter(({ addedIn }) => !hasCome(addedIn))) {
    const facts = { api, ...at(lines), addedIn, deprecatedIn: null, removedIn: null, useInstead: useBefore };
    findings.push({ ...facts, status: "not_yet_available", url: notesUrl(addedIn, "added", view) });
  }
  const urgency = ({ status }: CodeFinding): number => CODE_STATUSES.indexOf(status);
  return findings.sort((a, b) => urgency(a) - urgency(b) || a.line - b.line);
}
