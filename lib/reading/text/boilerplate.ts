// Patterns here only ever see the start of a block, so their cost is bounded.

/** What a generator adds where it cuts a post short, up to the end of the block. */
const TRAILERS = [
  /(?<=^|[.!?…\])»] ?)[[(]?(?:Continue reading|Keep reading|Read the (?:rest|full)|Read more (?:at|on))\b[^,]{0,250}$/i,
  /\b(?:Continue [Rr]eading|Read [Mm]ore|Lire la suite|Weiterlesen|Leer más|Leia mais)(?:[ .…»→›>\])]*(?:\(.{0,40}\))?| .{0,200}[»→])$/,
  /(?:阅读全文|阅读更多|続きを読む|Читать (?:далее|дальше)).{0,30}$/,
  /\b(?:The post|The article|L['’]article|Der Beitrag|La entrada|O post) .{1,300} (?:appeared first on|first appeared on|est apparu en premier sur|erschien zuerst auf|se publicó primero en|apareceu primeiro em) .*$/,
];
/** Where code starts in a description whose markup a generator has flattened. */
const FLATTENED_CODE =
  /(?:^| )(?:>>> |In \[\d+\]: |\$ (?:pip|python|sudo|git|cd|docker|npm|uv|\.\/)|from [\w.]+ import \w|def \w+\([\w, =*]*\):|class \w+\([\w., ]*\):)/;
const FLATTENED_HEADING =
  /^(?:Introduction|Intro|Overview|Background|Abstract|Summary|TL;DR):? (?!To |Of )(?=\p{Lu})/u;
const CUT_MARK = /[ .]{0,2}(?:\[ ?(?:…|\.\.\.) ?\]|\((?:…|\.\.\.)\)|…|\.\.\.)$/;

/** Whole blocks that say nothing about the post. */
const FILLERS = [
  /^[[(]?(?:table of contents|contents|toc|comments|introduction|summary|abstract|description|links|tbd|more)[\]):.]?$/i,
  /^(?:this (?:post|article|story) (?:was )?)?(?:originally|first) (?:published|posted|appeared) (?:on|at|in)\b.{0,200}$/i,
  /^(?:cover |header )?(?:photo|image|picture)(?: credits?| source)?(?: by|:| from) .{0,120}$/i,
  /^(?:(?:tags|categories|reading time|speakers?|audience level):|(?:filed under|posted (?:in|on|by)|presented by)) .{0,60}$/i,
  /^(?:help us caption|this video is hosted by|you can find more about this talk|(?:links: )?follow .{1,40} 👇|intro music:)/i,
  /^(?:this episode (?:is|was) (?:brought to you|sponsored)|videos from .{1,40} are kindly provided) by/i,
  /^\d+ min(?:ute)?s? read$/i,
  // A date, a tweet's signature, a labelled address, and code.
  /^(?:\p{L}{3,9}\.? \d\d?,?|\d\d? \p{L}{3,9}) \d{4}$/u,
  /^— .{1,60} \(@\w+\)/,
  /^(?:[^:]{0,40}: ?|(?:\p{Lu}\S+ ){1,3})?https?:\/\/\S+$/u,
  /^(?:\$ .*|`[^`]*`)$/,
];

export function isFiller(text: string): boolean {
  return FILLERS.some((pattern) => pattern.test(text));
}

function withoutFlattenedCode(text: string): string {
  // Inline code is the writer's own choice, so it is masked from the search.
  const at = text.replace(/`[^`]*`/g, (code) => "`".repeat(code.length)).search(FLATTENED_CODE);
  return at === -1 ? text : text.slice(0, at).replace(/(?<=\p{L})$/u, "…");
}

/** Without "Continue reading" and its kin, and with any mark of a cut as a plain ellipsis. */
export function withoutBoilerplate(text: string): string {
  const prose = withoutFlattenedCode(text.replace(FLATTENED_HEADING, ""));
  return TRAILERS.reduce((rest, trailer) => rest.replace(trailer, ""), prose)
    .replace(/ ?[[(]?$/, "")
    .replace(CUT_MARK, "…");
}
