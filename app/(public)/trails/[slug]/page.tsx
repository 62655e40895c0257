import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView, type Params } from "@/app/_lib/request";
import { TrailView } from "@/components/trails/trail-view";
import { publishedTrail } from "@/lib/curation/trails/read";

const findTrail = cache(
  async (slug: string) => (await publishedTrail(slug, await currentView())) ?? notFound(),
);

export async function generateMetadata({ params }: Params<"slug">): Promise<Metadata> {
  const { title, goal, slug } = await findTrail((await params).slug);
  return publicPage({ title, description: goal, path: `/trails/${slug}` });
}

export default async function Trail({ params }: Params<"slug">): Promise<ReactNode> {
  const trail = await findTrail((await params).slug);
  return <TrailView trail={trail} />;
}
