/** What a generator adds where it cuts a post short, up to the end of the block. */
const TRAILERS = [
  /(?<=^|[.!?…\])»:] ?)[[(]?(?:Continue reading|Keep reading|Read the rest|Read the full|Read full)\b.{0,250}$/i,
  / ?[[(]?\b(?:Continue [Rr]eading|Read [Mm]ore|Lire la suite|Weiterlesen|Leer más|Leia mais)(?: ?(?:[.…»→›>\])]+|$)(?: \(.{0,40}\))?$| .{0,200}[»→]$)/,
  / ?(?:阅读全文|阅读更多|続きを読む|Читать (?:далее|дальше)).{0,30}$/,
  / ?\b(?:The post|The article|L['’]article|Der Beitrag|La entrada|O post) .{1,300} (?:appeared first on|first appeared on|est apparu en premier sur|erschien zuerst auf|se publicó primero en|apareceu primeiro em) .{0,200}$/,
];
const CUT_MARK = / ?(?:\[ ?(?:…|\.\.\.) ?\]|\((?:…|\.\.\.)\)|…|\.\.\.)$/;

/** Whole blocks that say nothing about the post. */
const FILLERS = [
  /^[[(]?(?:table of contents|contents|toc|comments|share(?: this)?|introduction|summary|abstract|description|tl;? ?dr|note|more)[\]):.]?$/i,
  /^(?:this (?:post|article|story) (?:was )?)?(?:originally|first) (?:published|posted|appeared) (?:on|at|in)\b.{0,200}$/i,
  /^(?:cover |header )?(?:photo|image|picture)(?: credits?| source)?(?: by|:| from) .{0,120}$/i,
  /^(?:tags|categories|filed under|posted (?:in|on|by)|reading time|slides|video|source):? [^.!?]{0,100}$/i,
  /^\d+ min(?:ute)?s? read$/i,
  /^(?:[^:]{0,40}: ?)?https?:\/\/\S+$/,
  /^(?:\$|>>>) /,
  /^`[^`]*`$/,
  /^[^\p{L}]*$/u,
];

export function isFiller(text: string): boolean {
  return FILLERS.some((pattern) => pattern.test(text));
}

/** Without "Continue reading" and its kin, and with any mark of a cut as a plain ellipsis. */
export function withoutTrailer(text: string): string {
  return TRAILERS.reduce((rest, trailer) => rest.replace(trailer, ""), text)
    .trimEnd()
    .replace(CUT_MARK, "…");
}
