import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, contentTexts } from "@/db/schema";
import { makeSource } from "./factories";
import { flat } from "./sections";
import { rss, type Route } from "./web";

/** An invented blog's page, with all that a theme puts around the text. */
export function themed(title: string, main: string, head = "") {
  return `<!doctype html><html><head><title>${title} - Pony Notes</title>${head}</head><body>
    <nav><a href="/">Home</a> <a href="/about/">About</a> <a href="/stable/">My stable</a></nav>
    <main>${main}</main><footer>Brushed daily since 2001</footer><script src="/site.js"></script></body></html>`;
}

const wordFor = (n: number) => String(n).replace(/\d/g, (digit) => "bcdfghjklm"[Number(digit)] + "o");

export function postOf(n: number, folder = "/posts") {
  const date = new Date(Date.UTC(2015, 0, 1 + (n % 3000), 12));
  const word = `zq${wordFor(n)}`;
  const text = `Django views, seen through ${word}, are plain functions that take a request and give a response.`;
  const title = `Django note ${word}`;
  const page = ({ head = "", tag = "django", more = "" } = {}) =>
    themed(
      title,
      `<article><header><h1>${title}</h1><p class="when">${date.toLocaleDateString("en", { dateStyle: "long", timeZone: "UTC" })}</p></header>
       <div class="text"><p>${text}</p><pre>def ${word}(request): ...</pre><p>The last word on ${word} is marmalade. ${more}</p>
       <p>Enjoyed this? Buy my pony a carrot.</p></div><a rel="tag" href="/tags/${tag}/">${tag}</a></article>
       <section id="comments"><p>First! What a lovely paddock this is.</p></section>`,
      head,
    );
  return { path: `${folder}/about-${word}-views/`, title, date, word, text, page };
}

export type Post = ReturnType<typeof postOf>;

export function listPage(posts: Post[], more = "") {
  return themed(
    "Posts",
    posts
      .map(
        ({ path, title, text }) => `<article><h2><a href="${path}">${title}</a></h2><p>${text}</p></article>`,
      )
      .join("") + more,
  );
}

export function sitemapOf(
  origin: string,
  paths: string[],
  lastmod: (path: string) => string = () => "2020-01-01",
) {
  return `<urlset>${paths.map((path) => `<url><loc>${origin}${path}</loc><lastmod>${lastmod(path)}</lastmod></url>`).join("")}</urlset>`;
}

export function teaserFeed(origin: string, posts: Post[], home = "/") {
  const items = posts.map(({ path, title, date, text }) => ({
    link: origin + path,
    title,
    date: date.toISOString(),
    html: text.slice(0, 60),
  }));
  return rss(items, { link: origin + home });
}

/** Fills a server with a blog whose feed has teasers of its three newest posts, and approves it. */
export async function publishBlog(
  { origin, routes }: { origin: string; routes: Record<string, Route> },
  count = 12,
) {
  const posts = Array.from({ length: count }, (_, n) => postOf(count - n));
  for (const post of posts) routes[post.path] = post.page();
  routes["/"] = listPage(posts.slice(0, 3));
  routes["/feed.xml"] = teaserFeed(origin, posts.slice(0, 3));
  routes["/sitemap.xml"] = sitemapOf(
    origin,
    posts.map(({ path }) => path),
  );
  return { posts, source: await makeSource({ url: `${origin}/feed.xml`, siteUrl: `${origin}/` }) };
}

export async function storedPosts() {
  const rows = await db()
    .select()
    .from(content)
    .innerJoin(contentTexts, eq(contentTexts.contentId, content.id))
    .orderBy(content.posted);
  return rows.map((row) => ({ ...row.content, ...row.content_texts, ...flat(row.content_texts) }));
}
