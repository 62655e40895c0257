import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { ContentListing, listMetadata, type ListPage } from "@/app/_lib/listing";
import { currentView, type Params } from "@/app/_lib/request";
import { PyVideoCredit } from "@/components/content/pyvideo-credit";
import { hostOf } from "@/components/labels";
import { PageTitle } from "@/components/layout/page";
import { shownSource, type ShownSource } from "@/lib/intake/sources/shown";

const findSource = cache(
  async (slug: string) => (await shownSource(slug, (await currentView()).now)) ?? notFound(),
);

function pageOf({ title, slug }: ShownSource): ListPage {
  return {
    title,
    description: `What Django Cairn has indexed from ${title}.`,
    path: `/sources/${slug}`,
    fixed: { source: slug },
  };
}

export async function generateMetadata({ params }: Params<"slug">): Promise<Metadata> {
  return listMetadata(pageOf(await findSource((await params).slug)));
}

export default async function Source({ params }: Params<"slug">): Promise<ReactNode> {
  const source = await findSource((await params).slug);
  const home = source.siteUrl ?? source.url;
  return (
    <>
      <PageTitle eyebrow="Source" title={source.title} aboveList>
        <a href={home}>{hostOf(home)}</a>
      </PageTitle>
      <ContentListing page={pageOf(source)} placeholder="Search this source" />
      <div className="mt-8 space-y-1">
        <p className="fine">
          {source.type === "feed" && (
            <>
              <a href={source.url}>Its own feed</a> ·{" "}
            </>
          )}
          Is it yours?{" "}
          <a href={`/suggest/change/${source.slug}`} rel="nofollow">
            Ask for a change
          </a>
        </p>
        {source.origin === "pyvideo" && <PyVideoCredit />}
      </div>
    </>
  );
}
