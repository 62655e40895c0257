import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentQuery, currentView, hereWith } from "@/app/_lib/request";
import { AuthorList } from "@/components/authors/author-list";
import { QueryForm } from "@/components/forms/query-form";
import { Empty, NextPage, PageTitle, Section } from "@/components/layout/page";
import { latestAuthors, shownAuthors } from "@/lib/index/authors/shown";
import { nameSlug } from "@/lib/reading/names";
import { shortLine } from "@/lib/reading/text/plain-text";

const PER_PAGE = 120;
const MOST_LATEST = 12;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

export const metadata = publicPage({
  title: "Authors",
  description: "The people who write and speak about Django.",
  path: "/authors",
});

export default async function Authors(): Promise<ReactNode> {
  const [query, { now }] = await Promise.all([currentQuery(), currentView()]);
  const q = shortLine(query.q, 200) ?? undefined;
  const after = nameSlug(query.cursor ?? "");
  const { items, next } = await shownAuthors({ q, after, limit: PER_PAGE }, now);
  // A list that fits one page needs no way into it.
  const latest = next && !q && !after ? await latestAuthors(MOST_LATEST, now) : [];
  return (
    <>
      <PageTitle title="Authors">
        <p>The people who write and speak about Django, each with their posts, talks and episodes.</p>
      </PageTitle>
      <QueryForm action="/authors" role="search" aria-label="Authors" className="flex max-w-md gap-2">
        <input
          type="search"
          name="q"
          defaultValue={q}
          aria-label="Name"
          placeholder="A name"
          className="input"
        />
        <button className="button quiet">Find</button>
      </QueryForm>
      {latest.length > 0 && (
        <Section title="Heard from lately">
          <AuthorList authors={latest} />
        </Section>
      )}
      <Section title={q ? `Names with “${q}”` : "A to Z"} id="all">
        {!q && (next || after) && (
          <nav aria-label="First letter" className="flex flex-wrap gap-1">
            {LETTERS.map((letter) => (
              <a
                key={letter}
                href={`/authors?cursor=${letter}`}
                aria-current={letter === after || undefined}
                className="chip w-8 justify-center px-0 uppercase"
              >
                {letter}
              </a>
            ))}
          </nav>
        )}
        {items.length > 0 ? (
          <AuthorList authors={items} />
        ) : (
          <Empty title={q || after ? "Nobody of that name" : "No authors yet"}>
            Someone has a page once a post or a talk gives their full name.
          </Empty>
        )}
      </Section>
      <NextPage href={next && (await hereWith("cursor", next))} />
    </>
  );
}
