import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView, hereWith } from "@/app/_lib/request";
import { Day } from "@/components/dates";
import { hostOf, KIND_PLURALS } from "@/components/labels";
import { Empty, NextPage, PageTitle } from "@/components/layout/page";
import { slugify } from "@/lib/index/slug";
import { MOST_COUNTED, shownSources } from "@/lib/intake/sources/shown";
import { KINDS } from "@/lib/platform/vocabulary";

const PER_PAGE = 60;

export const metadata = publicPage({ title: "Sources", path: "/sources" });

export default async function Sources(): Promise<ReactNode> {
  const [query, { now }] = await Promise.all([currentQuery(), currentView()]);
  const ofKind = KINDS.find((kind) => kind === query.kind);
  const { items, next } = await shownSources(
    { after: query.cursor && slugify(query.cursor), limit: PER_PAGE, ofKind },
    now,
  );
  return (
    <>
      <PageTitle title="Sources">
        <p>
          An admin approved each of these. <a href="/suggest">Suggest another</a>, or take the feeds to your
          own reader as <a href="/sources.opml">OPML</a>.
        </p>
      </PageTitle>
      <nav aria-label="Kind" className="row mb-5">
        {[undefined, ...KINDS].map((kind) => (
          <a
            key={kind ?? "all"}
            href={kind ? `/sources?kind=${kind}` : "/sources"}
            aria-current={kind === ofKind || undefined}
            className="chip"
          >
            {kind ? KIND_PLURALS[kind] : "All"}
          </a>
        ))}
      </nav>
      {items.length === 0 && (
        <Empty title="No sources here yet">They appear as soon as an admin approves them.</Empty>
      )}
      <ul className="grid grid-cols-1 gap-x-10 sm:grid-cols-2 lg:grid-cols-3">
        {items.map(({ slug, title, url, siteUrl, posts, latest }) => (
          <li key={slug} className="border-t border-line py-3">
            <a href={`/sources/${slug}`} dir="auto" className="headline line-clamp-2">
              {title}
            </a>
            <p className="fine truncate">{hostOf(siteUrl ?? url)}</p>
            <p className="fine">
              {posts < MOST_COUNTED ? posts : `${MOST_COUNTED} or more`} indexed{latest && ", the latest on "}
              {latest && <Day date={latest} />}
            </p>
          </li>
        ))}
      </ul>
      <NextPage href={next && (await hereWith("cursor", next))} />
    </>
  );
}
