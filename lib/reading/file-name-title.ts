/** Postgres can read it too. Ignore case. */
export const VIDEO_FILE_NAME = String.raw`\S\.(?:mp4|m4v|webm|ogv|ogg|flv|mov|avi|mkv|mp3)$`;
export const isVideoFile = (name: string): boolean => new RegExp(VIDEO_FILE_NAME, "i").test(name);

const SMALL_WORDS = "a an and as at but by for from in into of on or the to vs with".split(" ");
const SPELLINGS = new Map(
  `API APIs ASGI AWS CMS CMSes CSS DjangoCon GitHub HTML HTTP iOS iPhone JavaScript JSON MySQL NoSQL ORM ORMs
  PostgreSQL PyCon PyPI PyPy SQL URL URLs WSGI`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

/** Some talks were uploaded under their file's name: "0_whither-django.m4v" is "Whither Django". Other titles stay. */
export function readableTitle(title: string): string {
  if (!isVideoFile(title)) return title;
  const name = title.slice(0, title.lastIndexOf(".")).replace(/^\d+_(?=.)/, "");
  if (name.includes(" ")) return name;
  const words = name
    .replace(/(?<=\p{L})[-_](s|t|ll|re|ve)(?=$|[-_])/gu, "’$1")
    .split(/[-_]+/)
    .filter(Boolean);
  return words.map(capitalised).join(" ") || title;
}

/** Title case, which suits names as well as words. What has a capital was written so on purpose. */
function capitalised(word: string, place: number): string {
  if (/\p{Lu}/u.test(word) || (place > 0 && SMALL_WORDS.includes(word))) return word;
  return SPELLINGS.get(word) ?? word.replace(/^./u, (letter) => letter.toUpperCase());
}
