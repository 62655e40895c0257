import type { NextConfig } from "next";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  compress: false,
  // `npm run check` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  // Metadata goes in the head for every client, not only for crawlers that Next.js knows by name.
  htmlLimitedBots: /.*/,
  // A folder's name cannot be part parameter and part text.
  rewrites: () => [{ source: "/weekly/:week.md", destination: "/weekly/:week/markdown" }],
  allowedDevOrigins: ["127.0.0.1"],
  turbopack: { root: import.meta.dirname },
  experimental: {
    authInterrupts: true,
    // Builds are rare, and writing the cache adds a third to each.
    turbopackFileSystemCacheForBuild: false,
    // The server refuses a larger body first, with a clearer message.
    serverActions: { bodySizeLimit: "6mb" },
  },
};

export default config;
