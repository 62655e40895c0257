import { and, desc, eq, gte, lt, not, notInArray, or, sql, type SQL, type SQLWrapper } from "drizzle-orm";
import { content, merit, type Release } from "@/db/schema";
import { ADDED_APIS } from "@/lib/analysis/facts/added-apis";
import { RELEASE_SUBJECTS } from "@/lib/analysis/facts/release-subjects";
import { REMOVED_APIS } from "@/lib/analysis/facts/removed-apis";
import { versionRank } from "@/lib/analysis/version-order";
import { isMustRead, type View } from "@/lib/index/content/item";
import { releaseNotesUrl } from "@/lib/index/taxonomy/support-status";
import { termList } from "@/lib/index/terms/term-list";
import { DAY, earlier, later } from "@/lib/platform/time";
import { parseQuery } from "@/lib/search/query/query";
import { idsLimitedPerSource, NEWEST } from "./limit-per-source";

const ON_THE_RELEASE = String.raw`^django [0-9]|\m(new|features?|changes?|releas|coming|highlights|upgrad|deprecat|remov|migrat|mov(e|ing)|port(ing)?\M|updat|explor)`;
/** A feature is discussed while it is built, and a removal from when it is announced. */
const FORESEEN = 2 * 365 * DAY;
/** After this, every post uses a release's features without being about them. */
const NOVEL = 4 * 365 * DAY;
/** The end of a plain dotted name, where it cannot be taken for a word. */
const API_NAME = /^(?:[\w.]+\.)?(\w+_\w+|[A-Z]\w*[A-Z][a-z]\w*)$/;

export const isOnUpgrading = sql`(${content.topics} @> '{upgrading}' or ${content.packages} @> '{django-upgrade}')`;

/** The ids of the best posts on these releases, and then on their features and breaks. Must-reads lead. */
export function readingOn(
  releases: Release[],
  wanted: number,
  view: View,
  shown: number[] = [],
): Promise<number[]> {
  const anyOf = (test: (release: Release) => SQL | undefined): SQL => or(...releases.map(test)) ?? sql`false`;
  // "A blog in Django 5.2" is on blogs, and other projects' changelogs name the version that they run on.
  const isOnRelease = sql`(${anyOf((release) => and(isTaggedWith(release), isTitledWith(release)))}
    and (${content.title} ~* ${ON_THE_RELEASE} or ${isOnUpgrading})
    and (${content.news} is null or ${content.title} ~* '^django [0-9]'))`;
  const isOnChange = anyOf(isTitledWithChange);
  const which = and(
    or(isOnRelease, isOnChange, anyOf(isSummedUpWithChange)),
    notInArray(content.id, shown),
    notInArray(
      content.url,
      releases.map(({ version }) => releaseNotesUrl(version)),
    ),
  );
  const leading = [isMustRead(view.now), isOnRelease, isOnChange].map((test) => desc(sql`${test} is true`));
  return idsLimitedPerSource(which, [...leading, desc(merit), ...NEWEST], wanted, view);
}

/** Its term is in an index, which spares reading the thousands of posts that only mention it. */
function isTitledWith(release: Release): SQL | undefined {
  return and(hasOneOf(content.titleTerms, [release.version]), names(content.title, release));
}

/** Not 5.2.1, which is only ever news of a bug fix. */
function names(text: SQLWrapper, { version }: Release): SQL {
  return sql`${text} ~ ${String.raw`(?<![\d.])${version.replace(".", "\\.")}(?!\.?\d)`}`;
}

/** A title that names what the release brought is enough. For a wider subject, the post must name the release, or need it. */
function isTitledWithChange(release: Release): SQL | undefined {
  const { titleTerms, worksFrom, posted, undated } = content;
  const { own, wide } = subjectsOf(release.version);
  const released = new Date(release.released);
  const isOfItsTime = and(not(undated), gte(posted, earlier(released, FORESEEN)));
  const needsIt = and(eq(worksFrom, versionRank(release.version)), lt(posted, later(released, NOVEL)));
  return and(
    or(
      and(hasOneOf(titleTerms, own), or(isTaggedWith(release), isOfItsTime)),
      and(hasOneOf(titleTerms, wide), or(isTaggedWith(release), needsIt), isOfItsTime),
    ),
    teaches(release),
  );
}

/** Its summary names the release, and one of the release's subjects is among its own. */
function isSummedUpWithChange(release: Release): SQL | undefined {
  const { own, wide } = subjectsOf(release.version);
  return and(
    isTaggedWith(release),
    names(content.description, release),
    hasOneOf(content.subjectTerms, [...own, ...wide]),
    teaches(release),
  );
}

function isTaggedWith({ version }: Release): SQL {
  return sql`${content.django} @> array[${version}::text]`;
}

/** It is no announcement, and a post that relies on what the release removes or deprecates is not about its going. */
function teaches({ version }: Release): SQL {
  const removals = REMOVED_APIS.flatMap(({ deprecatedIn, removedIn }) =>
    deprecatedIn === version ? removedIn : [],
  );
  const allGoneBy = Math.max(...[version, ...removals].map(versionRank));
  return sql`${content.news} is null and (${content.brokenFrom} <= ${allGoneBy}) is not true`;
}

function subjectsOf(version: string): Record<"own" | "wide", string[]> {
  const { own, wide } = RELEASE_SUBJECTS[version] ?? {};
  const apis = [
    ...ADDED_APIS.filter(({ addedIn }) => addedIn === version),
    ...REMOVED_APIS.filter(({ deprecatedIn, removedIn }) => [deprecatedIn, removedIn].includes(version)),
  ];
  return {
    own: [...(own?.split(", ") ?? []), ...apis.flatMap(({ api }) => API_NAME.exec(api)?.[1] ?? [])],
    wide: wide?.split(", ") ?? [],
  };
}

/** Subjects of one term are looked for together, which is much quicker to plan. */
function hasOneOf(column: SQLWrapper, subjects: string[]): SQL {
  const terms = subjects.map((subject) => parseQuery(subject).wants.map(({ term }) => term));
  const single = terms.filter(({ length }) => length === 1).flat();
  const several = terms.filter(({ length }) => length > 1).map((all) => sql`${column} @> ${termList(all)}`);
  return sql`(${sql.join([sql`${column} && ${termList(single)}`, ...several], sql` or `)})`;
}
