import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, currentView, hereWith, requireRole } from "@/app/_lib/request";
import { ItemSummary } from "@/components/content/item-list";
import { Empty, NextPage, PageTitle, Section } from "@/components/layout/page";
import { choicesOf } from "@/lib/curation/week-choices";
import { loadItems, type Item } from "@/lib/index/content/item";
import { DAY, earlier } from "@/lib/platform/time";
import { begunWeek, daysOf, weekOf } from "@/lib/platform/weeks";
import { itemsIn, weeklyDigest } from "@/lib/publishing/weekly/digest";
import { postsOf } from "@/lib/publishing/weekly/weeks";
import { findContent } from "@/lib/search/find";
import { ChoiceForm, PickByLink } from "./choice-form";

export const metadata = privatePage("Edit the week");

const PAGE = 50;

export default async function EditWeek(): Promise<ReactNode> {
  await requireRole("reviewer");
  const [{ week: name, cursor }, view] = await Promise.all([currentQuery(), currentView()]);
  const week = name ? (begunWeek(name, view.now) ?? notFound()) : weekOf(view.now);
  const [digest, choices, found] = await Promise.all([
    weeklyDigest(week, view),
    choicesOf(week),
    findContent({ tag: [], ...postsOf(week), limit: PAGE, cursor }, view),
  ]);
  const { items: posts, next } = found.ok ? found.value : notFound();
  const chosen = new Map(choices.map((one) => [one.contentId, one]));
  const decided = await loadItems([...chosen.keys()], view);
  const inIssue = new Map(itemsIn(digest).map((item) => [item.id, item]));
  const withChoice = (choice: string): Item[] =>
    decided.filter(({ id }) => chosen.get(id)?.choice === choice);

  const lists = [
    { title: "Picks", items: withChoice("picked") },
    { title: "Also in the issue", items: [...inIssue.values()].filter(({ id }) => !chosen.has(id)) },
    { title: "Left out", items: withChoice("left_out") },
    { title: "The week’s other posts", items: posts.filter(({ id }) => !chosen.has(id) && !inIssue.has(id)) },
  ].slice(cursor ? -1 : 0);
  return (
    <div className="max-w-3xl">
      <PageTitle eyebrow="Edit the week" title={daysOf(week)}>
        <p>Picks lead the issue, in the order in which they were made. Readers see each change at once.</p>
        <nav aria-label="Weeks" className="flex flex-wrap gap-x-5 gap-y-1 text-base">
          <a href={`/review/week?week=${weekOf(earlier(week.start, DAY)).name}`}>← Earlier</a>
          {week.end <= view.now && <a href={`/review/week?week=${weekOf(week.end).name}`}>Later →</a>}
          <a href={`/weekly/${week.name}`}>As readers see it</a>
          <a href={`/weekly/${week.name}.md`}>As Markdown</a>
        </nav>
      </PageTitle>
      <PickByLink week={week} />
      {lists.every(({ items }) => items.length === 0) && <Empty title="Nothing more is from this week" />}
      {lists
        .filter(({ items }) => items.length > 0)
        .map(({ title, items }) => (
          <Section key={title} title={title}>
            <ol className="rows">
              {items.map((item) => (
                <li key={item.id}>
                  <ItemSummary item={item} />
                  {chosen.get(item.id)?.choice === "picked" && !inIssue.has(item.id) && (
                    <p className="note trouble mt-2 text-base">
                      Readers do not see this pick: it is hidden or dead, or a review warns against it.
                    </p>
                  )}
                  <ChoiceForm week={week} contentId={item.id} chosen={chosen.get(item.id)} />
                </li>
              ))}
            </ol>
          </Section>
        ))}
      <NextPage href={next && (await hereWith("cursor", next))} label="More of the week" />
    </div>
  );
}
