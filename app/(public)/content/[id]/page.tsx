import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentMember, currentView, idOrNotFound, type Params } from "@/app/_lib/request";
import { ReviewerDesk } from "@/app/review/desk";
import { AroundTheTalk } from "@/components/content/around-talk";
import { DetailAside, DetailHeader, Guesses } from "@/components/content/detail";
import { ReportForm } from "@/components/content/report-form";
import { ReviewCard } from "@/components/content/review-card";
import { StillApplies } from "@/components/content/still-applies";
import { Section } from "@/components/layout/page";
import { publishedReviews } from "@/lib/curation/reviews/published";
import { publishedTrails } from "@/lib/curation/trails/read";
import { loadDetail, successorOf, type Detail } from "@/lib/index/content/detail";
import { aroundTalk } from "@/lib/publishing/guide/around-talk";
import { relatedItems } from "@/lib/search/related";
import { report } from "./actions";

const findDetail = cache(async (segment: string): Promise<Detail> => {
  const id = idOrNotFound(segment);
  const detail = await loadDetail(id, await currentView());
  if (detail) return detail;
  const successor = await successorOf(id);
  return successor ? permanentRedirect(`/content/${successor}`) : notFound();
});

export async function generateMetadata({ params }: Params<"id">): Promise<Metadata> {
  const { item, archiveUrl } = await findDetail((await params).id);
  const metadata = publicPage({
    title: item.title,
    description: item.description,
    path: `/content/${item.id}`,
  });
  return archiveUrl ? { ...metadata, robots: { index: false } } : metadata;
}

export default async function ContentPage({ params }: Params<"id">): Promise<ReactNode> {
  const [detail, view, member] = await Promise.all([
    findDetail((await params).id),
    currentView(),
    currentMember(),
  ]);
  const { item } = detail;
  const [reviews, related, trails, around] = await Promise.all([
    publishedReviews({ contentId: item.id }, view.now),
    relatedItems(item, view),
    publishedTrails(view, item.id),
    aroundTalk(item, view),
  ]);
  return (
    <div className="grid grid-cols-1 gap-x-14 gap-y-10 lg:grid-cols-[minmax(0,1fr)_18rem]">
      <div>
        <DetailHeader detail={detail} />
        <StillApplies detail={detail} />
        <Section title="Reviews" id="reviews">
          {reviews.length === 0 && <p className="text-muted">No reviewer has written about this yet.</p>}
          {reviews.map((review) => (
            <ReviewCard key={review.id} review={review} />
          ))}
        </Section>
        {member?.name && <ReviewerDesk contentId={item.id} here={`/content/${item.id}`} />}
        {around && <AroundTheTalk talk={item} {...around} />}
        <div className="mt-10 border-t border-line pt-4">
          <Guesses guesses={detail.guesses} />
          <ReportForm action={report} contentId={item.id} />
        </div>
      </div>
      <DetailAside detail={detail} related={related} trails={trails} />
    </div>
  );
}
