// Invented posts in the markup of well-known generators, cut down to what a page reader meets.
import type { Post } from "@/tests/support/whole-blog";

export interface Theme {
  /** Around every page. */
  frame(main: string, menu: string): string;
  /** A post or, with no date, a standing page. */
  article(title: string, text: string, date?: Date): string;
  teaser(post: Post): string;
}

const written = (date: Date | undefined, locale = "en") =>
  date?.toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" }) ?? "";
const time = (date?: Date) => (date ? `<time datetime="${date.toISOString()}">${written(date)}</time>` : "");

export const THEMES = {
  ablog: {
    frame: (main, menu) =>
      `<div class="document"><div class="bodywrapper"><div class="body" role="main">${main}</div></div></div>
       <div class="sphinxsidebar" role="navigation">${menu}</div><div class="footer">Powered by Sphinx</div>`,
    article: (title, text, date) =>
      `<section id="${title.replaceAll(" ", "-")}"><h1>${title}<a class="headerlink" href="#top">¶</a></h1>${text}</section>
       ${date ? `<div class="ablog-sidebar-item ablog__postcard"><h2><span>${written(date, "en-GB")}</span></h2></div>` : ""}`,
    teaser: ({ path, title, text }) =>
      `<div class="section ablog-post"><h2 class="ablog-post-title"><a href="${path}">${title}</a></h2><p>${text}</p></div>`,
  },
  material: {
    frame: (main, menu) =>
      `<header class="md-header"><nav class="md-header__inner">${menu}</nav></header><main class="md-main"><div class="md-main__inner">${main}</div></main>`,
    article: (title, text, date) =>
      `<div class="md-content">${date ? `<div class="md-sidebar md-sidebar--post"><nav class="md-nav"><ul class="md-post__meta md-nav__list"><li class="md-nav__item">${time(date)}</li></ul></nav></div>` : ""}
       <article class="md-content__inner md-typeset"><h1>${title}</h1>${text}</article></div>`,
    teaser: ({ path, title, text, date }) =>
      `<article class="md-post md-post--excerpt">${time(date)}<div class="md-post__content md-typeset"><h2><a href="${path}">${title}</a></h2><p>${text}</p></div></article>`,
  },
  docusaurus: {
    frame: (main, menu) =>
      `<div id="__docusaurus"><nav class="navbar">${menu}</nav><div class="row"><main class="col col--7">${main}</main></div></div>`,
    article: (title, text, date) =>
      `<article><header><h1 class="title_f1Hy">${title}</h1><div class="container_mt6G">${time(date)}</div></header><div class="markdown">${text}</div></article>`,
    teaser: ({ path, title, text, date }) =>
      `<article><header><h2 class="title_f1Hy"><a href="${path}">${title}</a></h2>${time(date)}</header><div class="markdown"><p>${text}</p></div></article>`,
  },
  eleventy: {
    frame: (main, menu) => `<header><nav>${menu}</nav></header><main id="skip">${main}</main>`,
    article: (title, text, date) =>
      `<h1>${title}</h1>${date ? `<ul class="post-metadata"><li>${time(date)}</li></ul>` : ""}${text}`,
    teaser: ({ path, title, date }) =>
      `<li class="postlist-item"><a href="${path}" class="postlist-link">${title}</a>${time(date)}</li>`,
  },
  next: {
    frame: (main, menu) =>
      `<div id="__next"><div class="flex">${menu}</div><main class="mb-auto">${main}</main></div><script src="/_next/app.js"></script>`,
    article: (title, text, date) =>
      `<article><div class="space-y-1"><dl><dd>${time(date)}</dd></dl><h1 class="text-3xl">${title}</h1></div><div class="prose dark:prose-invert">${text}</div></article>`,
    teaser: ({ path, title, text }) => `<a href="${path}"><div><h3>${title}</h3><p>${text}</p></div></a>`,
  },
  ghost: {
    frame: (main, menu) =>
      `<header class="gh-head"><nav class="gh-head-menu">${menu}</nav></header><main class="site-main">${main}</main>`,
    article: (title, text, date) =>
      `<article class="article post"><header class="article-header"><h1 class="article-title">${title}</h1><div class="article-byline">${time(date)}</div></header><section class="gh-content gh-canvas">${text}</section></article>`,
    teaser: ({ path, title, text }) =>
      `<article class="post-card"><a href="${path}"><h2 class="post-card-title">${title}</h2><div>${text}</div></a></article>`,
  },
  blogger: {
    frame: (main, menu) =>
      `<div class="tabs-inner">${menu}</div><div class="widget Blog"><div class="blog-posts hfeed">${main}</div></div>`,
    article: (title, text, date) =>
      `<div class="date-outer"><h2 class="date-header"><span>${written(date, "pt")}</span></h2><div class="post hentry"><h3 class="post-title entry-title">${title}</h3><div class="post-body entry-content">${text}</div></div></div>`,
    teaser: ({ path, title, text }) =>
      `<div class="post hentry"><h3 class="post-title entry-title"><a href="${path}">${title}</a></h3><div class="post-body entry-content">${text}</div></div>`,
  },
  lektor: {
    frame: (main, menu) =>
      `<header><h1>Pony Notes</h1><nav>${menu}</nav></header><div class="page">${main}</div>`,
    article: (title, text, date) =>
      date
        ? `<div class="blog-post"><h2>${title}</h2><p class="meta">written by Pony on ${written(date, "de")}</p>${text}</div>`
        : `<h2>${title}</h2>${text}`,
    teaser: ({ path, title, text }) =>
      `<div class="blog-post"><h2><a href="${path}">${title}</a></h2><p>${text}</p></div>`,
  },
  quarto: {
    frame: (main, menu) =>
      `<header id="quarto-header"><nav class="navbar">${menu}</nav></header><div id="quarto-content">${main}</div>`,
    article: (title, text, date) =>
      `<main class="content"><header id="title-block-header"><div class="quarto-title"><h1 class="title">${title}</h1></div><div class="quarto-title-meta"><p class="date">${written(date, "ja")}</p></div></header>
       <section id="${title.split(" ").at(-1)}" class="level2">${text}</section></main>`,
    teaser: ({ path, title, text }) =>
      `<div class="quarto-post"><h3 class="listing-title"><a href="${path}">${title}</a></h3><div class="listing-description"><a href="${path}">${text}</a></div></div>`,
  },
  minima: {
    frame: (main, menu) =>
      `<header class="site-header"><nav class="site-nav">${menu}</nav></header><main class="page-content"><div class="wrapper">${main}</div></main>`,
    article: (title, text, date) =>
      `<article class="post"><header class="post-header"><h1 class="post-title">${title}</h1><p class="post-meta">${written(date, "es")}</p></header><div class="post-content">${text}</div></article>`,
    teaser: ({ path, title }) => `<li><h3><a class="post-link" href="${path}">${title}</a></h3></li>`,
  },
} satisfies Record<string, Theme>;
