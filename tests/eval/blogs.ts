import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Post } from "@/lib/analysis/types";
import { readPage } from "@/lib/reading/pages/read-page";

const UNDATED = "2026-01-01";

function rowsOf(file: string): string[][] {
  const [, ...lines] = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => line.split("\t"));
}

/** Every post of the whole blogs, read from its page. */
export function loadBlogPosts(dataFolder: string): Post[] {
  const sites = path.join(dataFolder, "sites");
  return rowsOf(path.join(sites, "INDEX.tsv")).flatMap(([name = "", origin = ""]) => {
    const folder = mkdtempSync(path.join(tmpdir(), "cairn-blog-"));
    try {
      execFileSync("tar", ["-xzf", path.join(sites, `${name}.tar.gz`), "-C", folder]);
      const posts = rowsOf(path.join(sites, `${name}.posts.tsv`)).map(([address = "", title = "", date]) => {
        const { href: url } = new URL(address, origin);
        const page = readPage({ bytes: readFileSync(fileAt(folder, address)), url });
        const [description, posted] = [page.description ?? "", new Date(date || UNDATED)];
        return { url, title, description, tags: [], kind: "article" as const, posted, ...page.body };
      });
      // A description that several pages share is the site's own.
      const isShared = (text: string): boolean =>
        posts.filter((post) => post.description === text).length > 2;
      return posts.map((post) => (isShared(post.description) ? { ...post, description: "" } : post));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}

function fileAt(folder: string, address: string): string {
  const base = path.join(folder, decodeURIComponent(address));
  const files = [base, `${base}.html`, path.join(base, "index.html")];
  return files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile()) ?? base;
}
