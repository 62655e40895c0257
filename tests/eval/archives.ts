import path from "node:path";
import { eq } from "drizzle-orm";
import { connect, db, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { archives, content, contentTexts } from "@/db/schema";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { pageKey } from "@/lib/intake/archive/addresses";
import { readDueArchives } from "@/lib/intake/archive/read-due";
import { addSource } from "@/lib/intake/sources/add";
import { OPERATOR } from "@/lib/people/permissions";
import { isoDay } from "@/lib/platform/time";
import { dissect } from "@/lib/reading/pages/anatomy";
import { describePage } from "@/lib/reading/pages/read-page";
import { letters } from "@/lib/reading/text/sentences";
import { unwrap } from "@/tests/support/factories";
import { createDatabase, startPostgres } from "@/tests/support/postgres";
import { flat } from "@/tests/support/sections";
import { formatMistakes, formatTable, measure } from "./report";
import { readTable, serveSavedSite } from "./saved-sites";

/** The rules were written against the other blogs. */
const HELD_OUT = ["astro-mangesh", "gatsby-matthewdaly", "hexo-m124578n-zh", "octopress-treyhunner"];

/** Each blog as it is, and as it would be without the things that make it easy. */
const CONDITIONS = {
  "as served": () => false,
  "without feed or sitemap": (file: string) => /\.(xml|atom|rss|json)$/.test(file),
};

async function readBlog(
  dataFolder: string,
  site: Record<string, string>,
  condition: keyof typeof CONDITIONS,
) {
  const file = (ending: string) => path.join(dataFolder, "sites", site.name + ending);
  const server = await serveSavedSite(file(".tar.gz"), site.origin, CONDITIONS[condition]);
  try {
    const url = server.home + (condition === "as served" && site.feed ? site.feed : "/");
    const { source } = unwrap(await addSource({ actor: OPERATOR, now: new Date() }, { url, approve: true }));
    await readDueArchives(new Date(), { ids: [source.id], toTheEnd: true });
    const stored = await db()
      .select()
      .from(content)
      .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
      .where(eq(content.sourceId, source.id));
    const rows = new Map(
      stored.map((row) => [pageKey(row.content.url), { ...row.content, ...flat(row.content_texts) }]),
    );
    const posts = readTable(file(".posts.tsv")).map((post) => ({
      post,
      key: pageKey(server.home + post.path),
      note: site.name + post.path,
    }));

    const [{ layout }] = await db().select().from(archives).where(eq(archives.sourceId, source.id));
    const pages = posts.map(({ post }) => ({ url: server.home + post.path, bytes: server.read(post.path) }));
    const before = process.cpuUsage();
    for (const page of pages) describePage(dissect(page, layout ?? undefined), layout ?? undefined);
    const { user, system } = process.cpuUsage(before);

    return {
      name: site.name,
      posts: posts.map((post) => ({ ...post, row: rows.get(post.key) })),
      stored: stored.map(({ content: { url } }, index) => ({
        note: `${site.name} ${url}`,
        isRight:
          posts.some(({ key }) => key === pageKey(url)) &&
          stored.findIndex((row) => pageKey(row.content.url) === pageKey(url)) === index,
      })),
      requests: server.requests.length,
      cpuMs: (user + system) / 1000,
    };
  } finally {
    await server.close();
  }
}

function reportOn(blogs: Awaited<ReturnType<typeof readBlog>>[], listsMistakes: boolean) {
  const posts = blogs.flatMap((blog) => blog.posts);
  const found = posts.flatMap(({ row, ...post }) => (row ? { ...post, row } : []));
  const isWhole = ({ post, row }: (typeof found)[number]) => {
    const has = (words: string) => letters(row.text + row.code.join("")).includes(letters(words));
    return (
      has(post.first_words) && has(post.last_words) && !(letters(post.chrome_words) && has(post.chrome_words))
    );
  };
  const measures = [
    measure(
      "posts found",
      97,
      posts.map(({ row, note }) => ({ isRight: Boolean(row), note })),
    ),
    measure(
      "of what is stored, real posts, each once",
      98,
      blogs.flatMap((blog) => blog.stored),
    ),
    measure(
      "title right",
      97,
      found.map(({ post, row, note }) => ({
        isRight: letters(row.title) === letters(post.title),
        note: `${note} ${row.title}`,
      })),
    ),
    measure(
      "date right, where the page shows one",
      95,
      found
        .filter(({ post }) => post.date)
        .map(({ post, row, note }) => ({
          isRight: !row.undated && isoDay(row.posted) === post.date,
          note: `${note} ${isoDay(row.posted)}`,
        })),
    ),
    measure(
      "whole article, without the text around it",
      92,
      found.map((one) => ({ isRight: isWhole(one), note: one.note })),
    ),
  ];
  const total = (key: "requests" | "cpuMs") => blogs.reduce((sum, blog) => sum + blog[key], 0);
  const perPost = blogs.map(
    ({ name, requests, posts }) => `${name} ${(requests / posts.filter(({ row }) => row).length).toFixed(2)}`,
  );
  return [
    ...(listsMistakes ? [formatMistakes(measures), ""] : []),
    formatTable(measures),
    `requests for each post found: ${(total("requests") / found.length).toFixed(2)}, target at most 1.6 (${perPost.join(", ")})`,
    `CPU to read a page: ${(total("cpuMs") / posts.length).toFixed(1)} ms, target at most 10`,
  ].join("\n");
}

/** Reads each saved blog from a loopback server, as the archive job does, and compares with its true posts. */
export async function measureArchives(dataFolder: string, split: "tuning" | "held-out") {
  Object.assign(process.env, {
    CAIRN_OUTBOUND: "127.0.0.0/8",
    CAIRN_CRAWL_DELAY_MS: "0",
    CAIRN_ARCHIVE: "on",
  });
  const sites = readTable(path.join(dataFolder, "sites/INDEX.tsv")).filter(
    ({ name }) => HELD_OUT.includes(name) === (split === "held-out"),
  );
  const postgres = await startPostgres();
  const database = await createDatabase(postgres.url);
  try {
    await migrate(database.url);
    connect(database.url);
    await seedTaxonomy();
    const reports = [];
    for (const condition of Object.keys(CONDITIONS) as (keyof typeof CONDITIONS)[]) {
      const blogs = [];
      for (const site of sites) blogs.push(await readBlog(dataFolder, site, condition));
      reports.push(
        `${sites.length} whole blogs, ${split} split, ${condition}\n\n${reportOn(blogs, split === "tuning")}`,
      );
    }
    return reports.join("\n\n");
  } finally {
    await disconnect();
    await database.drop();
    await postgres.stop();
  }
}
