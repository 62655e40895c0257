import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import type { ReactNode } from "react";
import { ContentListing, listMetadata, type ListPage } from "@/app/_lib/listing";
import { currentAddress, currentView, type Params } from "@/app/_lib/request";
import { PageTitle } from "@/components/layout/page";

async function topicPage({ params }: Params<"slug">): Promise<ListPage> {
  const [{ slug }, { taxonomy }] = await Promise.all([params, currentView()]);
  const successor = taxonomy.merged.get(slug);
  if (successor) permanentRedirect(`/topics/${successor}${(await currentAddress()).search}`);
  const { name, description } = taxonomy.topics.find((topic) => topic.slug === slug) ?? notFound();
  return { title: name, description, path: `/topics/${slug}`, fixed: { tag: [slug], sort: "best" } };
}

export async function generateMetadata(props: Params<"slug">): Promise<Metadata> {
  return listMetadata(await topicPage(props));
}

export default async function Topic(props: Params<"slug">): Promise<ReactNode> {
  const page = await topicPage(props);
  return (
    <>
      <PageTitle eyebrow="Topic" title={page.title} aboveList>
        <p className="max-sm:sr-only">{page.description}</p>
      </PageTitle>
      <ContentListing page={page} placeholder="Search this topic" />
    </>
  );
}
