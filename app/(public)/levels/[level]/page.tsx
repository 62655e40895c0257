import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView, type Params } from "@/app/_lib/request";
import { withoutUsing } from "@/components/browse/place";
import { ItemList } from "@/components/content/item-list";
import { ReadingList } from "@/components/guide/reading-list";
import { LEVEL_LABELS, LEVEL_LINES } from "@/components/labels";
import { Tabs, type NavLink } from "@/components/layout/nav-links";
import { PageTitle, Section } from "@/components/layout/page";
import { TrailCards } from "@/components/trails/trail-cards";
import { withRelease } from "@/lib/index/content/item";
import { GUIDED_LEVELS, type GuidedLevel } from "@/lib/platform/vocabulary";
import { levelPage } from "@/lib/publishing/guide/level-page";

const TABS = GUIDED_LEVELS.map((level): NavLink => [`/levels/${level}`, LEVEL_LABELS[level]]);

async function levelOf({ params }: Params<"level">): Promise<GuidedLevel> {
  const { level } = await params;
  return GUIDED_LEVELS.find((known) => known === level) ?? notFound();
}

export async function generateMetadata(props: Params<"level">): Promise<Metadata> {
  const level = await levelOf(props);
  const [title, description] = [LEVEL_LABELS[level], LEVEL_LINES[level]];
  return publicPage({ title, description, path: `/levels/${level}`, feedQuery: `?level=${level}` });
}

export default async function LevelPage(props: Params<"level">): Promise<ReactNode> {
  const [level, view, { using }] = await Promise.all([levelOf(props), currentView(), currentQuery()]);
  const reader = withRelease(view, using);
  const { trails, mustReads, topics } = await levelPage(level, reader);
  const browse = `/browse?level=${level}`;
  return (
    <>
      <Tabs label="Levels" links={TABS} path={`/levels/${level}`} />
      <PageTitle title={LEVEL_LABELS[level]}>
        {LEVEL_LINES[level]}. Where no reviewer gave a level, Cairn estimated it.{" "}
        <a href={`${browse}&sort=best`}>Search and filter everything at this level</a>.
      </PageTitle>
      {reader.release && (
        <a href={withoutUsing(`/levels/${level}`)} className="chip active">
          <span className="sr-only">Remove filter: </span>
          {`Suits Django ${reader.release.version}`} <span aria-hidden>×</span>
        </a>
      )}
      {trails.length > 0 && (
        <Section title="Trails" more={["/trails", "All trails"]}>
          <TrailCards trails={trails} />
        </Section>
      )}
      {mustReads.length > 0 && (
        <Section title="Must-reads" more={[`${browse}&must_read=1`, "All must-reads"]}>
          <ItemList items={mustReads} />
        </Section>
      )}
      <div className="of-one-level grid grid-cols-1 gap-x-12 lg:grid-cols-2">
        {topics.map(({ slug, name, readings }) => (
          <Section key={slug} title={name} more={[`/topics/${slug}?level=${level}`, "More"]}>
            <ReadingList readings={readings} />
          </Section>
        ))}
      </div>
    </>
  );
}
