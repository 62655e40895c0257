import type { ReactNode } from "react";
import { hostOf } from "@/components/labels";
import { WarningNote } from "@/components/review/verdict";
import type { TrailSummary } from "@/lib/curation/trails/read";
import type { Detail } from "@/lib/index/content/detail";
import type { Item } from "@/lib/index/content/item";
import type { Kind } from "@/lib/platform/vocabulary";
import { TitleList } from "./item-list";
import { Byline, Marks } from "./marks";
import { PyVideoCredit } from "./pyvideo-credit";
import { Title } from "./title";

const VERBS: Record<Kind, string> = {
  article: "Read",
  docs: "Read",
  newsletter: "Read",
  talk: "Watch",
  podcast: "Listen",
};

export function DetailHeader({ detail: { item, archiveUrl, fromPyVideo } }: { detail: Detail }): ReactNode {
  return (
    <header className="space-y-4">
      <div>
        <h1 dir="auto" lang={item.language ?? undefined} className="mb-2">
          {archiveUrl ? (
            <Title text={item.title} />
          ) : (
            <a href={item.url} data-since={item.arrivedIn} className="text-ink no-underline hover:underline">
              <Title text={item.title} />
            </a>
          )}
        </h1>
        <Byline item={item} />
        <div className="marks mt-3">
          <Marks item={item} />
        </div>
      </div>
      {item.description && (
        <p dir="auto" lang={item.language ?? undefined} className="text-lg">
          {item.description}
        </p>
      )}
      <WarningNote verdict={item.verdict} replacement={item.replacement} />
      {archiveUrl && (
        <p className="note trouble">
          <strong>This link is dead.</strong> It stopped working at {hostOf(item.url)}, and Cairn tries it
          again every month.
        </p>
      )}
      <p>
        <a href={archiveUrl ?? item.url} data-since={item.arrivedIn} className="button max-w-full">
          <span className="truncate">
            {archiveUrl ? "Try the Wayback Machine’s copy" : `${VERBS[item.kind]} on ${hostOf(item.url)}`}
          </span>
          <span aria-hidden>→</span>
        </a>
      </p>
      {fromPyVideo && <PyVideoCredit />}
    </header>
  );
}

export function Guesses({ guesses }: Pick<Detail, "guesses">): ReactNode {
  return (
    <details>
      <summary>What Cairn guessed, and why</summary>
      <dl className="space-y-2 pt-1 pb-3 text-base">
        {guesses.map(({ guess, evidence }) => (
          <div key={guess}>
            <dt className="font-semibold">{guess}</dt>
            <dd className="text-muted">{evidence}</dd>
          </div>
        ))}
        <div>
          <dt className="font-semibold">Topics</dt>
          <dd className="text-muted">
            From the post’s tags, title and text, unless a reviewer has corrected them.
          </dd>
        </div>
      </dl>
    </details>
  );
}

export function DetailAside({
  detail,
  related,
  trails,
}: {
  detail: Detail;
  related: Item[];
  trails: TrailSummary[];
}): ReactNode {
  const { item, series, citedBy } = detail;
  const lists = {
    "In this series": series,
    "Cited by": citedBy,
    Related: related.filter(({ id }) => !series.some((part) => part.id === id)),
  };
  return (
    <aside aria-label="Further reading" className="space-y-8 text-base lg:pt-2">
      {trails.length > 0 && (
        <section>
          <h2 className="eyebrow mb-2">On these trails</h2>
          {trails.map(({ slug, title }) => (
            <a key={slug} href={`/trails/${slug}`} className="block py-1">
              {title}
            </a>
          ))}
        </section>
      )}
      {Object.entries(lists).map(
        ([title, items]) =>
          items.length > 0 && (
            <section key={title}>
              <h2 className="eyebrow mb-2">{title}</h2>
              <TitleList items={items} current={item.id} />
            </section>
          ),
      )}
    </aside>
  );
}
