import type { Metadata } from "next";
import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentMember, currentView } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { NewsLines } from "@/components/guide/news-lines";
import { WeekPicks } from "@/components/guide/week-picks";
import { Empty, PageTitle, Section } from "@/components/layout/page";
import { daysOf, type Week } from "@/lib/platform/weeks";
import { isEmpty, weeklyDigest } from "@/lib/publishing/weekly/digest";
import { linksToAll } from "@/lib/publishing/weekly/issue";
import { nearestWeek } from "@/lib/publishing/weekly/weeks";

export function weekMetadata(title: string, path: string): Metadata {
  const description =
    "The week’s picks and new must-reads, its best posts by topic, and its releases and news.";
  const alternates = { canonical: path, types: { "application/atom+xml": "/weekly/feed.xml" } };
  return { ...publicPage({ title, description, path }), alternates };
}

export async function WeekPage({ week }: { week: Week }): Promise<ReactNode> {
  const view = await currentView();
  const [digest, earlier, later, member] = await Promise.all([
    weeklyDigest(week, view),
    nearestWeek("before", week.start, view),
    nearestWeek("from", week.end, view),
    currentMember(),
  ]);
  const { picks, mustReads, topics, news, total } = digest;
  const toAll = linksToAll(digest);
  return (
    <div className="max-w-3xl">
      <PageTitle eyebrow="The week in Django" title={daysOf(week)}>
        <nav aria-label="Weeks" className="flex flex-wrap gap-x-5 gap-y-1 text-base">
          {week.end > view.now && <span>So far: this week is not over.</span>}
          {earlier && (
            <a href={`/weekly/${earlier.name}`} rel="prev">
              ← Earlier
            </a>
          )}
          {later && (
            <a href={`/weekly/${later.name}`} rel="next">
              Later →
            </a>
          )}
          <a href={`/weekly/${week.name}`}>Permanent link</a>
          <a href={`/weekly/${week.name}.md`}>Markdown</a>
          <a href="/weekly/feed.xml">Weekly feed</a>
          {member?.role && <a href={`/review/week?week=${week.name}`}>Edit this week</a>}
        </nav>
      </PageTitle>
      {toAll.length > 0 && (
        <nav aria-label="All of the week" className="row">
          {toAll.map(({ path, label }) => (
            <a key={path} href={path} className="chip">
              {label}
            </a>
          ))}
        </nav>
      )}
      {isEmpty(digest) && total === 0 && <Empty title="Nothing in the index is from this week" />}
      {picks.length > 0 && (
        <Section title="Picks of the week">
          <WeekPicks picks={picks} />
        </Section>
      )}
      {mustReads.length > 0 && (
        <Section title="New must-reads" more={["/must-reads", "All must-reads"]}>
          <ItemList items={mustReads} />
        </Section>
      )}
      {topics.map(({ slug, name, posts }) => (
        <Section key={slug} title={name}>
          <ItemList items={posts} />
        </Section>
      ))}
      {news.length > 0 && (
        <Section title="In brief">
          <NewsLines news={news} />
        </Section>
      )}
    </div>
  );
}
