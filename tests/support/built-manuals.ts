import { buffer } from "node:stream/consumers";
import { deflateSync } from "node:zlib";
import yazl from "yazl";

export type Files = Record<string, string | Buffer>;

export function zipOf(files: Files): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

export function inventoryOf(project: string, version: string, lines: string[]): Buffer {
  const header = `# Sphinx inventory version 2\n# Project: ${project}\n# Version: ${version}\n# The remainder of this file is compressed using zlib.\n`;
  return Buffer.concat([Buffer.from(header), deflateSync(lines.join("\n"))]);
}

export function section(depth: number, heading: string, html = "") {
  const id = heading.toLowerCase().replace(/\W+/g, "-");
  return `<section id="${id}"><h${depth}>${heading}<a class="headerlink" href="#${id}">¶</a></h${depth}>${html}</section>`;
}

/** `up` leads from the page to the manual's root. */
export const sphinxPage = (html: string, up = "") =>
  `<html lang="en"><head><title>Manual</title><script src="${up}_static/documentation_options.js"></script></head>
  <body><h1><a href="/">The manual</a></h1><div>${html}</div><div class="sphinxsidebar"><h3>Navigation</h3></div></body></html>`;

export const mkdocsPage = (html: string, up = "", language = "en") =>
  `<html lang="${language}"><head><title>Untitled - Manual</title><script src="${up}search/main.js"></script></head>
  <body><nav><a href="${up}guide/">Guide</a></nav><div role="main">${html}</div><footer>Built with care</footer></body></html>`;

/** A small copy of Django's, with its own way of marking sections. */
export function djangoManual(release: string, words = "Turns on debugging."): Files {
  const debug = `<section id="s-debug"><span id="debug"></span><span id="std-setting-DEBUG"></span>
    <h3><code>DEBUG</code><a class="headerlink" href="#debug">¶</a></h3><p>${words}</p></section>`;
  return {
    "objects.inv": inventoryOf("Django", release, ["DEBUG std:setting 1 ref/settings.html#std-setting-$ -"]),
    "index.html": sphinxPage(section(1, "Django documentation", "<p>Everything.</p>")),
    "genindex.html": sphinxPage(section(1, "Index", "<p>A to Z.</p>")),
    "ref/settings.html": sphinxPage(section(1, "Settings", `<p>All of them.</p>${debug}`), "../"),
    "ref/checks.html": sphinxPage(
      section(
        1,
        "Checks",
        section(2, "Fields", "<ul><li><p><strong>fields.E304</strong>: A clash.</p></li></ul>"),
      ),
      "../",
    ),
    "releases/index.html": sphinxPage(section(1, "Release notes", "<p>What changed.</p>"), "../"),
  };
}

export function ponyManual(): Files {
  const feed = `<dl class="py method"><dt id="pony.Stable.feed">feed()<a class="viewcode-link">[source]</a></dt><dd>Feeds them.</dd></dl>`;
  const pages = ["index", "api", "guide/riding", "changelog"];
  return {
    "objects.inv": inventoryOf("Pony", "1.0", [
      ...pages.map((page) => `${page} std:doc -1 ${page}.html A page`),
      "PONY_HOME std:envvar 1 guide/riding.html#envvar-$ -",
    ]),
    "index.html": sphinxPage(
      section(
        1,
        "Pony",
        `<p>Welcome.</p><a href="../../blog/">Blog</a> <a href="_modules/pony.html">Source</a>`,
      ),
    ),
    "api.html": sphinxPage(section(1, "API", feed)),
    "guide/riding.html": sphinxPage(
      section(1, "Riding", section(2, "Stables", `<p id="envvar-PONY_HOME">Where they live.</p>`)),
      "../",
    ),
    "changelog.html": sphinxPage(section(1, "Changes", "<p>Fixed the saddle.</p>")),
    "_modules/pony.html": sphinxPage("<h1>Source</h1><pre>class Stable: pass</pre>", "../"),
  };
}
