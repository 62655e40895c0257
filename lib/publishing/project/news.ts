import { and, asc, desc, eq, gte, inArray, isNull, lt, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, merit, type Release } from "@/db/schema";
import { RELEASE_HIGHLIGHTS } from "@/lib/analysis/facts/release-changes";
import { isMustRead, loadItems, type View } from "@/lib/index/content/item";
import { releaseNotesUrl, released } from "@/lib/index/taxonomy/support-status";
import { siteLink } from "@/lib/platform/settings";
import { DAY, earlier, writtenDay } from "@/lib/platform/time";
import { weekOf } from "@/lib/platform/weeks";
import type { Project } from "@/lib/reading/dependencies/types";
import { idsLimitedPerSource, NEWEST } from "../guide/limit-per-source";
import { queryOf } from "./address";
import { isForProject } from "./reading";
import { affectedPackages, type Security } from "./security";
import { releasesAfter, supportOf, type Support } from "./support";
import { nameOf, supportSentence } from "./wording";

const WEEKS = 6;
const POSTS_PER_WEEK = 3;
const MUST_READS = 10;
const ANNOUNCEMENTS = 4;
const RECENT_MS = 90 * DAY;
const ANNOUNCES_FIXES = String.raw`^django ((security|bugfix) releases?\M|[0-9]+\.[0-9]+\.[0-9]+ released)`;

export interface ProjectNews {
  /** The same in every project's feed, so that subscribing with a newer file repeats nothing. */
  id: string;
  label: "Security" | "Support" | "Release" | "Must-read" | "Post";
  title: string;
  url: string;
  date: Date;
  summary: string;
}

/** The newest first. */
export async function newsFor(project: Project, security: Security, view: View): Promise<ProjectNews[]> {
  const django = supportOf(project.django, view.taxonomy.django, view.now);
  const posts = await newPosts(project, django?.release, view);
  const news = [
    ...flaws(security),
    ...(django ? endOfSupport(django, project) : []),
    ...newReleases(django, view),
    ...posts,
  ];
  return news.sort((a, b) => b.date.getTime() - a.date.getTime() || a.id.localeCompare(b.id));
}

function flaws(security: Security): ProjectNews[] {
  return affectedPackages(security).flatMap(({ name, version, advisories }) =>
    advisories.map((flaw) => ({
      id: `advisory:${name}:${flaw.firstName}`,
      label: "Security",
      title: `${nameOf(flaw)} affects ${name} ${version}`,
      url: flaw.url,
      date: flaw.published ?? new Date(0),
      summary: `${flaw.fixedIn ? `Fixed in ${flaw.fixedIn}.` : "No fix is known."} ${flaw.summary} (${[flaw.id, ...flaw.aliases].join(", ")})`,
    })),
  );
}

function endOfSupport(django: Support, project: Project): ProjectNews[] {
  const { release, status, noticeFrom } = django;
  if (!noticeFrom || !release.endOfSupport) return [];
  return [
    {
      id: `end-of-support:${release.version}`,
      label: "Support",
      title: `Support for Django ${release.version} ${status === "unsupported" ? "ended" : "ends"}: ${writtenDay(release.endOfSupport)}`,
      url: siteLink(`/project?${queryOf(project)}`),
      date: noticeFrom,
      summary: supportSentence(django),
    },
  ];
}

function newReleases(django: Support | null, { taxonomy, now }: View): ProjectNews[] {
  const out = released(taxonomy.django, now);
  return (django ? releasesAfter(django.release, out) : out.slice(0, 1)).map(
    ({ version, lts, released }) => ({
      id: `release:${version}`,
      label: "Release",
      title: `Django ${version}${lts ? " LTS" : ""} is out`,
      url: releaseNotesUrl(version),
      date: new Date(released),
      summary: RELEASE_HIGHLIGHTS[version] ?? "",
    }),
  );
}

async function newPosts(project: Project, release: Release | undefined, view: View): Promise<ProjectNews[]> {
  const { now } = view;
  const since = earlier(now, RECENT_MS);
  const isWanted = isForProject(project, release, view);
  const isDated = eq(content.undated, false);
  const pick = (most: number, order: SQL[], ...conditions: SQL[]): Promise<number[]> =>
    idsLimitedPerSource(and(...conditions), order, most, view, most);
  const weeks = Array.from({ length: WEEKS }, (_, back) => weekOf(earlier(now, back * 7 * DAY)));
  const [announcements, ...picks] = await Promise.all([
    pick(
      ANNOUNCEMENTS,
      NEWEST,
      isDated,
      gte(content.posted, since),
      sql`${content.news} is not null and ${content.title} ~* ${ANNOUNCES_FIXES}`,
    ),
    pick(
      MUST_READS,
      [desc(content.mustReadFrom)],
      isWanted,
      isMustRead(now),
      gte(content.mustReadFrom, since),
    ),
    // Among equals the earliest, so that a later post does not displace one that has been announced.
    ...weeks.map(({ start, end }) =>
      pick(
        POSTS_PER_WEEK,
        [desc(merit), asc(content.posted), asc(content.id)],
        isWanted,
        isDated,
        isNull(content.news),
        gte(content.posted, start),
        lt(content.posted, end),
      ),
    ),
  ]);
  const ids = [...new Set([...announcements, ...picks.flat()])];
  const [items, marks] = await Promise.all([
    loadItems(ids, view),
    db().select({ id: content.id, at: content.mustReadFrom }).from(content).where(inArray(content.id, ids)),
  ]);
  return items.map(({ id, title, url, posted, description, source, mustRead }) => ({
    ...{ id: `post:${id}`, title, url },
    label: announcements.includes(id) ? "Release" : mustRead ? "Must-read" : "Post",
    date: (mustRead && marks.find((mark) => mark.id === id)?.at) || posted,
    summary: `${description} (${source.title})`.trim(),
  }));
}
