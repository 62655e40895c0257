import type { MetadataRoute } from "next";
import { siteLink } from "@/lib/platform/settings";

export const dynamic = "force-dynamic";

export default function robots(): MetadataRoute.Robots {
  // Filters combine without end, and the sitemap lists everything that they would lead to.
  const disallow = [
    "/*?",
    "/admin",
    "/review/",
    "/review$",
    "/account",
    "/sign-in",
    "/setup",
    "/suggest/",
    "/api/",
  ];
  return {
    rules: {
      userAgent: "*",
      allow: ["/feed.xml", "/feed.json", "/project/feed.xml", "/icon.svg", "/favicon.ico"],
      disallow,
    },
    sitemap: siteLink("/sitemap.xml"),
  };
}
