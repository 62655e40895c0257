import type { Metadata } from "next";

export const SITE_NAME = "Django Cairn";
export const SITE_DESCRIPTION =
  "The Django community’s articles, talks and podcasts in one index, marked by level and by Django version.";

interface PublicPage {
  title?: string;
  description?: string;
  /** Its canonical address. */
  path: string;
  /** The query string of the feeds that it advertises. */
  feedQuery?: string;
}

export function publicPage({ title, description, path, feedQuery = "" }: PublicPage): Metadata {
  const text = description || SITE_DESCRIPTION;
  return {
    ...(title && { title }),
    description: text,
    alternates: {
      canonical: path,
      types: {
        "application/atom+xml": `/feed.xml${feedQuery}`,
        "application/feed+json": `/feed.json${feedQuery}`,
      },
    },
    openGraph: {
      type: "website",
      siteName: SITE_NAME,
      title: title ?? SITE_NAME,
      description: text,
      url: path,
      images: [{ url: "/opengraph-image.png", width: 1200, height: 630, alt: SITE_NAME }],
    },
  };
}

export function privatePage(title: string): Metadata {
  return { title, robots: { index: false } };
}
