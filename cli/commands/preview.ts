import type { Command } from "commander";
import { getEitherScheme } from "@/lib/intake/sources/locate";
import { counted } from "@/lib/platform/plurals";
import { isoDay } from "@/lib/platform/time";
import { parseTypedAddress } from "@/lib/reading/addresses";
import { readFeed } from "@/lib/reading/feeds/read-feed";
import type { Download } from "@/lib/reading/types";
import { isWebAddress, readLimited, userPath } from "../files";
import { orExit, report, warn } from "../output";

export function addPreviewCommand(program: Command): void {
  program
    .command("preview <file-or-url>")
    .description("read a feed and show what it holds, storing nothing")
    .option("--base <url>", "the address that a saved feed came from")
    .option("--content-type <type>", "the Content-Type header that it came with")
    .action(preview);
}

async function load(target: string): Promise<Download> {
  if (isWebAddress(target)) return orExit(await getEitherScheme(orExit(parseTypedAddress(target))));
  return { bytes: await readLimited(userPath(target), "Start a web address with https://.") };
}

async function preview(target: string, options: { base?: string; contentType?: string }): Promise<void> {
  const { bytes, url, contentType } = await load(target);
  const base = options.base ? orExit(parseTypedAddress(options.base)) : url;
  const feed = orExit(await readFeed({ bytes, url: base, contentType: options.contentType ?? contentType }));

  const entries = feed.entries.map(({ url, title, published, author, tags, summary }) => {
    return {
      url,
      title,
      published: published?.toISOString().replace(".000", "") ?? null,
      author,
      tags,
      summary,
    };
  });
  const lines = feed.entries.flatMap(({ title, url, published, author, summary }) => [
    "",
    title,
    `  ${[published ? isoDay(published) : "no date", author, url].filter(Boolean).join(" · ")}`,
    ...(summary ? [`  ${summary}`] : []),
  ]);
  report({ title: feed.title, entries }, [
    `${feed.title}: ${counted(entries.length, "entry", "entries")}`,
    ...lines,
  ]);
  for (const cause of feed.skipped) warn(`Skipped: ${cause}`);
}
