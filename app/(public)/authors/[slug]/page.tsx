import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import {
  currentAddress,
  currentMember,
  currentQuery,
  currentView,
  hereWith,
  slugOrNotFound,
  type Params,
} from "@/app/_lib/request";
import { AuthorAside, describeWork } from "@/components/authors/author-work";
import { PageRequestForm } from "@/components/authors/page-request-form";
import { ItemList } from "@/components/content/item-list";
import { NextPage, PageTitle, Section } from "@/components/layout/page";
import { shownAuthor, type ShownAuthor } from "@/lib/index/authors/shown";
import { authorPage } from "@/lib/publishing/guide/author-page";
import { queryString } from "@/lib/search/filters";
import { askToGo } from "./actions";

const pathOf = ({ slug }: ShownAuthor): string => `/authors/${encodeURIComponent(slug)}`;

const findAuthor = cache(async (segment: string): Promise<ShownAuthor> => {
  const slug = slugOrNotFound(segment);
  const author = (await shownAuthor(slug, (await currentView()).now)) ?? notFound();
  return author.slug === slug ? author : permanentRedirect(pathOf(author) + (await currentAddress()).search);
});

export async function generateMetadata({ params }: Params<"slug">): Promise<Metadata> {
  const author = await findAuthor((await params).slug);
  return publicPage({
    title: author.name,
    description: `What ${author.name} has written and said about Django.`,
    path: pathOf(author),
    feedQuery: queryString({ author: author.slug }),
  });
}

export default async function AuthorPage({ params }: Params<"slug">): Promise<ReactNode> {
  const author = await findAuthor((await params).slug);
  const [{ cursor }, view, member] = await Promise.all([currentQuery(), currentView(), currentMember()]);
  const found = await authorPage(author, cursor, view);
  const page = found.ok ? found.value : notFound();
  const theirs = queryString({ author: author.slug });
  return (
    <div className="grid grid-cols-1 gap-x-14 gap-y-10 lg:grid-cols-[minmax(0,1fr)_18rem]">
      <div>
        <PageTitle eyebrow="Author" title={author.name}>
          <p>{describeWork(page.kinds)}</p>
          <p className="flex flex-wrap gap-x-5 text-base">
            <a href={`/feed.xml${theirs}`}>Feed</a>
            <a href={`/browse${theirs}`} rel="nofollow">
              Search their work
            </a>
            <a href="/authors">All authors</a>
            {member?.role === "admin" && <a href={`/admin/authors/${author.id}`}>Edit</a>}
          </p>
        </PageTitle>
        {page.best.length > 0 && (
          <Section title="Their best">
            <p className="fine">Must-reads first, then the most cited, then the latest.</p>
            <ItemList items={page.best} />
          </Section>
        )}
        {page.years.map(({ year, items }) => (
          <Section key={year} title={String(year ?? "Undated")}>
            <ItemList items={items} brief={page.isLong} />
          </Section>
        ))}
        <NextPage href={page.next && (await hereWith("cursor", page.next))} label="Earlier" />
      </div>
      <AuthorAside slug={author.slug} topics={page.topics} sites={page.sites}>
        <PageRequestForm action={askToGo} slug={author.slug} />
      </AuthorAside>
    </div>
  );
}
