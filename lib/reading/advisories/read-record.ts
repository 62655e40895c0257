// One record in the format of https://ossf.github.io/osv-schema/.
import { stripVTControlCharacters } from "node:util";
import { compare } from "@renovatebot/pep440";
import { z } from "zod";
import { decode } from "../decode";
import { isVersion } from "../dependencies/constraints";
import { normalisePackageName, PACKAGE_NAME } from "../package-name";
import { truncate } from "../text/plain-text";
import { isAffected, type Order, type Span } from "./affected";

const MAX_SUMMARY_CHARS = 220;
const NUMBERS = /\d{1,9}(?:\.\d{1,9}){0,4}/;
const COMMIT = /^(?=\d*[a-f])[\da-f]{7,40}$/;
const ID = /^[\w.:-]{1,100}$/;
/** How NVD's descriptions begin. The versions are shown anyway. */
const PREAMBLE =
  /^(?:an issue was discovered in .{1,200}?\. |in [\w-]+ (?:(?:[\d.x]+ )?(?:before|through) \d[\w.]*, (?:and )?){1,9})(?=\S)/i;

const listOf = <Item extends z.ZodType>(item: Item) =>
  z
    .array(item)
    .nullish()
    .transform((items) => items ?? []);
const text = z.string().trim().nullish();
const moment = z
  .string()
  .transform((written) => new Date(written))
  .pipe(z.date().min(new Date(0)).max(new Date("9999")))
  .optional()
  .catch(undefined);
const event = z.object({ introduced: text, fixed: text, last_affected: text, limit: text });
const affected = z.object({
  package: z.object({ ecosystem: text, name: text }).nullish(),
  ranges: listOf(z.object({ type: text, events: listOf(event) })),
  versions: listOf(z.string()),
});
const record = z.object({
  id: z.string().regex(ID),
  aliases: listOf(z.string()),
  summary: text,
  details: text,
  published: moment,
  modified: moment,
  withdrawn: text,
  affected: listOf(affected),
});

export interface AdvisoryRecord {
  id: string;
  aliases: string[];
  summary: string;
  published: Date | null;
  modified: Date | null;
  withdrawn: boolean;
  /** Only Python's packages. */
  packages: { name: string; spans: Span[] }[];
}

/** Null for anything that is not an OSV record. */
export function readRecord(bytes: Uint8Array, order: Order = compare): AdvisoryRecord | null {
  const read = record.safeParse(parseJson(decode({ bytes }))).data;
  if (!read || (!read.modified && read.affected.length === 0)) return null;
  const words = stripVTControlCharacters((read.summary || read.details || "").slice(0, 2000)).replace(
    /[\s\p{C}]+/gu,
    " ",
  );
  return {
    id: read.id,
    aliases: read.aliases.filter((alias) => ID.test(alias)),
    // Copied, or this slice would keep the whole of a long description in memory.
    summary: Buffer.from(truncate(words.trim().replace(PREAMBLE, ""), MAX_SUMMARY_CHARS)).toString(),
    published: read.published ?? read.modified ?? null,
    modified: read.modified ?? null,
    withdrawn: Boolean(read.withdrawn),
    packages: read.affected.flatMap((one) => {
      const name = one.package?.name ?? "";
      const isPython = one.package?.ecosystem?.toLowerCase() === "pypi" && PACKAGE_NAME.test(name);
      return isPython ? { name: normalisePackageName(name), spans: spansOf(one, order) } : [];
    }),
  };
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}

/** A version is affected if it is in a range or is listed. Ranges of commits say nothing of versions. */
function spansOf({ ranges, versions }: z.output<typeof affected>, order: Order): Span[] {
  const spans = ranges.flatMap(({ type, events }) => {
    const points = pointsOf(events);
    if (type === "GIT" || points.some(({ version }) => COMMIT.test(version) && !isVersion(version)))
      return [];
    if (points.every(({ version }) => isVersion(version)))
      return limited(spansBetween(points, order), events, order);
    // PEP 440 cannot place one of its ends. The list is then exact, and without one the numbers are the best guess.
    const guessed = points.map(({ kind, version }) => ({ kind, version: NUMBERS.exec(version)?.[0] ?? "0" }));
    return versions.length > 0 ? [] : spansBetween(guessed, order);
  });
  const others = versions.filter((version) => isVersion(version) && !isAffected(version, spans, order));
  return [...spans, ...others.map((version) => ({ from: version, last: version }))];
}

/** A range holds only below its highest limit, if it has one. "*" is none. */
function limited(spans: Span[], events: z.output<typeof event>[], order: Order): Span[] {
  const limits = events.flatMap(({ limit }) => limit || []);
  const limit = limits.every(isVersion) && limits.sort(order).at(-1);
  return limit ? spans.map((span) => ({ ...span, limit })) : spans;
}

/** At one version, a fix ends the span before it, and `last_affected` the span that begins there. */
const KINDS = ["fixed", "introduced", "last_affected"] as const;

interface Point {
  kind: (typeof KINDS)[number];
  version: string;
}

function pointsOf(events: z.output<typeof event>[]): Point[] {
  return KINDS.flatMap((kind) => events.flatMap(({ [kind]: version }) => (version ? { kind, version } : [])));
}

function spansBetween(points: Point[], order: Order): Span[] {
  const isFirst = (version: string): number => Number(version === "0");
  points.sort((a, b) => isFirst(b.version) - isFirst(a.version) || order(a.version, b.version));
  const spans: Span[] = [];
  let open: Span | null = null;
  let idleFix: string | undefined;
  for (const { kind, version } of points) {
    if (kind === "introduced") {
      const isFixedAtOnce = idleFix !== undefined && order(idleFix, version) === 0;
      if (!open && !isFixedAtOnce) spans.push((open = isFirst(version) ? {} : { from: version }));
    } else if (open) {
      open[kind === "fixed" ? "fixed" : "last"] = version;
      open = null;
    } else if (kind === "fixed") {
      idleFix = version;
      // Some records give both the last affected version and the fix.
      const ended = spans.at(-1);
      if (ended) ended.fixed ??= version;
    }
  }
  return spans;
}
