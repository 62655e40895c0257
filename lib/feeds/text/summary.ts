import { MAX_SUMMARY_CHARS } from "@/lib/feeds/limits";
import { truncate } from "@/lib/feeds/plain-text";
import type { Passage } from "@/lib/feeds/text/passage";

export function shorten(text: string, max: number): string {
  return truncate(text, max);
}

export function summarize(title: string, summary: Passage | undefined, content: Passage | undefined): string {
  const blocks =
    [summary, content]
      .map((p) => p?.blocks.filter((b) => b.role === "prose" && b.text !== title) ?? [])
      .find((b) => b.length) ?? [];
  return shorten(
    blocks
      .slice(0, 9)
      .map((b) => b.text)
      .join(" ")
      .replaceAll("`", ""),
    MAX_SUMMARY_CHARS,
  );
}
