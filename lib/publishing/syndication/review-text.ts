import { micromark } from "micromark";
import type { PublishedReview } from "@/lib/curation/reviews/published";
import { isNestedTooDeeply } from "@/lib/platform/markdown-limits";
import { siteLink } from "@/lib/platform/settings";
import { isWarning, VERDICT_LABELS } from "@/lib/platform/verdicts";
import type { FeedEntry } from "./feed-page";
import { xml } from "./xml";

const NO_IMAGES = { extensions: [{ disable: { null: ["labelStartImage"] } }] };

export const reviewerPage = ({ reviewerSlug }: PublishedReview): string =>
  siteLink(`/reviewers/${encodeURIComponent(reviewerSlug)}`);

/** Many readers show only titles, and a warning must not pass for a recommendation there. */
export function entryTitle({ title, verdict }: FeedEntry): string {
  return isWarning(verdict) ? `${VERDICT_LABELS[verdict]}: ${title}` : title;
}

function judgement({ verdict, mustRead, level }: PublishedReview): string {
  const readers = level === "all" ? "all levels" : `${level} level`;
  return `${mustRead ? "Must-read" : VERDICT_LABELS[verdict]}, ${readers}`;
}

/** As on the site, HTML stays text, no image is loaded, and only web links are kept. */
export function markdownHtml(text: string): string {
  if (isNestedTooDeeply(text)) return xml`<p>${text}</p>`.text;
  return micromark(text, NO_IMAGES).replace(/<a href="([^"]*)"/g, (opening, href: string) => {
    if (/^https?:\/\//i.test(href)) return opening;
    return /^\/(?!\/)/.test(href) ? `<a href="${xml`${siteLink("")}`.text}${href}"` : "<a";
  });
}

/** The reviews, and then the post's own description. */
export function entryHtml({ reviews, description }: FeedEntry): string {
  const written = reviews.flatMap((review) => {
    const { reviewer, replacement, text } = review;
    return [
      xml`<p><strong>${judgement(review)}.</strong> Reviewed by <a href="${reviewerPage(review)}">${reviewer}</a>.</p>`
        .text,
      text && `<blockquote>${markdownHtml(text)}</blockquote>`,
      replacement && xml`<p>Read instead: <a href="${replacement.url}">${replacement.title}</a></p>`.text,
    ];
  });
  return [...written, description && xml`<p>From the post: ${description}</p>`.text]
    .filter(Boolean)
    .join("\n");
}

export function entryText({ reviews, description }: FeedEntry): string {
  const written = reviews.flatMap((review) => [
    `${judgement(review)}. Reviewed by ${review.reviewer}.`,
    review.text,
    review.replacement && `Read instead: ${review.replacement.title} (${review.replacement.url})`,
  ]);
  return [...written, description && `From the post: ${description}`].filter(Boolean).join("\n\n");
}
