import { MAX_ENTRIES, MAX_FEED_BYTES } from "@/lib/reading/limits";

const ROOM = MAX_FEED_BYTES - 1000;
const word = (n: number) =>
  (n * 2654435761).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)]!);

/** As many entries as fit, each made as large as `count` of them leave room for. */
function feedOf(
  count: number,
  part: (n: number) => string,
  wrap = (parts: string) => `<description>${parts}</description>`,
) {
  let n = 0;
  const items = Array.from({ length: count }, (_, entry) => {
    const start = `<item><title>Django ${entry}</title><link>https://worst.example/${entry}</link>`;
    const room = ROOM / count - Buffer.byteLength(`${start}${wrap("")}</item>`);
    const parts = [];
    for (let size = 0, next; (size += Buffer.byteLength((next = part(n++)))) <= room;) parts.push(next);
    return `${start}${wrap(parts.join(""))}</item>`;
  });
  return `<rss version="2.0"><channel><title>Worst</title>${items.join("")}</channel></rss>`;
}

const html = (parts: string) => `<description><![CDATA[${parts}]]></description>`;

/** Feeds just inside the limits, each costly in its own way. */
export const WORST_FEEDS: Record<string, () => string> = {
  "the most entries": () => feedOf(MAX_ENTRIES, (n) => `${word(n)} `),
  "the most elements": () =>
    feedOf(
      30_000,
      (n) => `<category>${word(n).slice(-1)}</category>`,
      (parts) => parts,
    ),
  "the most attributes": () =>
    feedOf(
      20_000,
      () => "<link rel=a url=b/>",
      (parts) => parts,
    ),
  "the most words": () => feedOf(150, (n) => `${word(n).slice(-5)} `),
  "the most links": () => feedOf(2_000, (n) => `<a href=/${word(n)}>é</a>`, html),
  "the most paragraphs": () => feedOf(16, () => "<p>→", html),
};
