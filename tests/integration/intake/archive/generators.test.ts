import { describe, expect, test } from "vitest";
import { addSource } from "@/lib/intake/sources/add";
import { isoDay } from "@/lib/platform/time";
import { useDatabase } from "@/tests/support/database";
import { makeCaller, unwrap } from "@/tests/support/factories";
import { serve } from "@/tests/support/servers";
import { postOf, sitemapOf, storedPosts, teaserFeed, type Post } from "@/tests/support/whole-blog";
import { readArchives } from "./support";
import { THEMES, type Theme } from "./themes";

useDatabase();

interface Blog {
  theme: Theme;
  base?: string;
  /** These are below the base. */
  pathOf(post: Post, n: number): string;
  list: string;
  pageOf(n: number): string;
  feed: string;
  standing: string[];
}

const dated = ({ date }: Post) => isoDay(date).replaceAll("-", "/");
const BLOGS: Record<string, Blog> = {
  ABlog: {
    theme: THEMES.ablog,
    base: "/pony",
    pathOf: ({ word }) => `/posts/2015/${word}.html`,
    list: "/blog.html",
    pageOf: (n) => `/blog/${2010 + n}.html`,
    feed: "/blog/atom.xml",
    standing: ["/genindex.html", "/reading.html"],
  },
  "MkDocs Material": {
    theme: THEMES.material,
    base: "/pony",
    pathOf: (post) => `/blog/${post.word}/`,
    list: "/blog/",
    pageOf: (n) => `/blog/page/${n}/`,
    feed: "/feed_rss_created.xml",
    standing: ["/how-to-set-up/", "/guide/first-steps/"],
  },
  Docusaurus: {
    theme: THEMES.docusaurus,
    pathOf: ({ word }) => `/blog/${word}`,
    list: "/blog",
    pageOf: (n) => `/blog/page/${n}`,
    feed: "/blog/rss.xml",
    standing: ["/blog/authors", "/blog/tags", "/markdown-page"],
  },
  Eleventy: {
    theme: THEMES.eleventy,
    pathOf: ({ word }) => `/blog/${word}/`,
    list: "/blog/",
    pageOf: (n) => `/blog/${n}/`,
    feed: "/feed/feed.xml",
    standing: ["/blog/about/", "/reading/"],
  },
  "Next.js": {
    theme: THEMES.next,
    pathOf: ({ word }, n) => `/articulos/${["web", "tools", "series/orm"][n % 3]}/${word}`,
    list: "/articulos",
    pageOf: (n) => `/articulos/pagina/${n}`,
    feed: "/feed.xml",
    standing: ["/quien-soy"],
  },
  Ghost: {
    theme: THEMES.ghost,
    pathOf: ({ word }) => `/${word}/`,
    list: "/",
    pageOf: (n) => `/page/${n}/`,
    feed: "/rss/",
    standing: ["/work-with-me/", "/reading/"],
  },
  Blogger: {
    theme: THEMES.blogger,
    pathOf: ({ word }) => `/2015/01/${word}.html`,
    list: "/",
    pageOf: (n) => `/search?updated-max=2015-0${n}-01&max-results=4`,
    feed: "/feeds/posts/default",
    standing: ["/p/quem-sou-eu.html"],
  },
  Lektor: {
    theme: THEMES.lektor,
    pathOf: ({ word }) => `/de/tagebuch/${word}/`,
    list: "/de/tagebuch/",
    pageOf: (n) => `/de/tagebuch/page/${n}/`,
    feed: "/de/tagebuch/feed.xml",
    standing: ["/de/wer-ich-bin/"],
  },
  Quarto: {
    theme: THEMES.quarto,
    base: "/pony",
    pathOf: ({ word }) => `/posts/${word}/${word}.html`,
    list: "/",
    pageOf: (n) => `/index${n}.html`,
    feed: "/index.xml",
    standing: ["/reading.html"],
  },
  "Jekyll with categories": {
    theme: THEMES.minima,
    base: "/pony",
    pathOf: (post, n) =>
      `/${["projects", "talks", "series/orm", "django", "django"][Math.floor((n - 1) / 3)]}/${dated(post)}/${post.word}.html`,
    list: "/",
    pageOf: (n) => `/page${n}/`,
    feed: "/feed.xml",
    standing: ["/reading/"],
  },
  "Hugo with languages": {
    theme: THEMES.minima,
    pathOf: ({ word }, n) => `${n % 2 && n < 11 ? "/ru" : ""}/${word}/`,
    list: "/",
    pageOf: (n) => `/page/${n}/`,
    feed: "/index.xml",
    standing: ["/reading/", "/ru/obo-mne/"],
  },
};

async function publish({ theme, base = "", pathOf, list, pageOf, feed, standing }: Blog, has: string) {
  const { origin, routes } = await serve();
  const posts = Array.from({ length: 14 }, (_, at) => postOf(14 - at)).map((post, at) => ({
    ...post,
    path: base + pathOf(post, 14 - at),
  }));
  const menu = `<a href="${base}/">Home</a> <a href="${base}${list}">Blog</a>`;
  const paths: string[] = [];
  const put = (path: string, title: string, main: string) => {
    paths.push(path);
    routes[path] =
      `<!doctype html><html><head><meta charset="utf-8"><title>${title} | Pony Notes</title><meta property="og:type" content="article"></head><body>${theme.frame(main, menu)}</body></html>`;
  };
  const prose = (about: string) =>
    `<p>${`A few words on ${about}, for those who came to look. `.repeat(4)}</p>`;

  const others = standing.map((path) => `<a href="${base}${path}">More</a>`).join(" ");
  put(`${base}/`, "Welcome", theme.article("Welcome", prose("me") + others));
  for (const path of standing)
    put(base + path, "Something else", theme.article("Something else", prose(path)));
  for (const { path, title, text, word, date } of posts)
    put(
      path,
      title,
      theme.article(
        title,
        `<p>${text}</p><p>So ends ${word}, and with it all that there is to say about ${word}.</p>`,
        date,
      ),
    );
  for (const n of [1, 2, 3, 4]) {
    const teasers = posts.slice(n * 4 - 4, n * 4).map(theme.teaser);
    const older = n < 4 ? `<nav class="pagination"><a href="${base}${pageOf(n + 1)}">Older</a></nav>` : "";
    put(base + (n === 1 ? list : pageOf(n)), "Blog", teasers.join("") + older);
  }
  if (has.includes("sitemap")) routes[`${base}/sitemap.xml`] = sitemapOf(origin, paths);
  if (!has.includes("feed")) return { origin, posts, url: `${origin}${base}/` };
  routes[base + feed] = teaserFeed(
    origin,
    posts.slice(0, 3),
    base + feed.replace(/[^/]*\.xml$|(rss|feeds)\/.*/, ""),
  );
  return { origin, posts, url: origin + base + feed };
}

describe.each(Object.keys(BLOGS))("a blog in the style of %s", (name) => {
  test.each(["a feed", "a sitemap", "neither"])("is read whole, with %s", async (has) => {
    const { origin, posts, url } = await publish(BLOGS[name], has);
    unwrap(await addSource(await makeCaller("admin"), { url, approve: true }));
    await readArchives();
    const stored = await storedPosts();
    expect(stored.map(({ url }) => url.slice(origin.length)).sort()).toEqual(
      posts.map(({ path }) => path).sort(),
    );
    expect(stored.map(({ title, posted, text }) => [title, isoDay(posted), text])).toEqual(
      posts
        .toReversed()
        .map(({ title, date, text, word }) => [
          title,
          isoDay(date),
          `${text}\nSo ends ${word}, and with it all that there is to say about ${word}.`,
        ]),
    );
  });
});
