import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import { cache, type ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentAddress, currentQuery, currentView, slugOrNotFound, type Params } from "@/app/_lib/request";
import { NextPage, PageTitle, Section } from "@/components/layout/page";
import { ReviewList } from "@/components/review/review-list";
import { TrailCards } from "@/components/trails/trail-cards";
import { publishedReviews, REVIEWS_PER_PAGE } from "@/lib/curation/reviews/published";
import { publicReviewers } from "@/lib/curation/reviews/reviewers";
import { publishedTrailsBy } from "@/lib/curation/trails/read";
import { counted } from "@/lib/platform/plurals";
import { field } from "@/lib/reading/typed-input";

const pathOf = (slug: string): string => `/reviewers/${encodeURIComponent(slug)}`;

const findReviewer = cache(async (segment: string) => {
  const wanted = slugOrNotFound(segment);
  const reviewers = await publicReviewers((await currentView()).now);
  const found = reviewers.find(({ slug, formerSlug }) => [slug, formerSlug].includes(wanted)) ?? notFound();
  return found.slug === wanted
    ? found
    : permanentRedirect(pathOf(found.slug) + (await currentAddress()).search);
});

export async function generateMetadata({ params }: Params<"slug">): Promise<Metadata> {
  const { name, slug } = await findReviewer((await params).slug);
  return publicPage({ title: `Reviews by ${name}`, path: pathOf(slug), feedQuery: "?reviewed=1" });
}

export default async function ReviewerPage({ params }: Params<"slug">): Promise<ReactNode> {
  const { id, name, slug, reviewCount } = await findReviewer((await params).slug);
  const [{ cursor }, view] = await Promise.all([currentQuery(), currentView()]);
  const [reviews, trails] = await Promise.all([
    publishedReviews({ userId: id, after: field.id.safeParse(cursor).data }, view.now),
    cursor ? [] : publishedTrailsBy(id, view),
  ]);
  const last = reviews[REVIEWS_PER_PAGE - 1];
  return (
    <div className="max-w-3xl space-y-4">
      <PageTitle eyebrow="Reviewer" title={name}>
        <p>
          {counted(reviewCount, "review")}. See also <a href="/reviews">everyone’s latest</a>.
        </p>
      </PageTitle>
      <ReviewList reviews={reviews} />
      <NextPage href={last ? `${pathOf(slug)}?cursor=${last.id}` : null} label="Older reviews" />
      {trails.length > 0 && (
        <Section title="Trails">
          <TrailCards trails={trails} />
        </Section>
      )}
    </div>
  );
}
