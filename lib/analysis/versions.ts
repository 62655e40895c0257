import { shorten } from "./evidence";
import { matchesOf } from "./patterns";
import type { Guess, Post } from "./types";
import { compareVersions } from "./version-order";

type Mention = [version: string, words: string];

/** What makes a number a measurement. */
const UNIT = String.raw`(?:[xsk]| ?(?:ms|[kmg]i?b)| (?:times|secs?|seconds|minutes|hours|years|million))\b`;
/** "4.2", "4.2.1", "4.2.x", "5.0rc1" or "2028", but not "4.25", "1.2.3.4" or "2.0 times faster". */
const NUMBER = String.raw`(?:\d\.\d{1,2}|20\d\d)(?:\.(?:\d{1,2}|[x*]))?(?:(?:a|b|c|rc)\d?|t)?(?![\d%]|\.\d|${UNIT})`;
/** What may stand between the name and the number. Upper bounds name a version that is not used. */
const LEAD = String.raw`(?:['’]s(?: (?:new|next|upcoming|latest))?| framework)?(?:\[[\w,]{1,30}\])?(?:<=?[\d.]{1,8},(?=>))?[ \u00a0\u202f"'*\x60]{0,3}(?:[-_ ]?(?:(?:in |since )?versions?|vers[aã]o|versión|release|from|LTS|v\.?)["']?:? {0,2})?(?:::|[-:@/=(]|[=~>]=|[>≥])?[ "'[(]{0,4}(?:[~>=]=|[\^~≥v])? ?`;
const SUFFIX = String.raw`(?:\+| ?\(?LTS\)?| alpha| beta)?["']?`;
const JOINER = String.raw`(?:,? (?:and|or|to|up to|as well as|through|until|vs\.?|&|e|et|y|und|ou) | ?(?:[,/–→-]|->) ?)["']?`;
const LIST = `${NUMBER}(?:${SUFFIX}${JOINER}${NUMBER}){0,10}`;

/** A name joined to what comes before it is another package's: pytest-django, mod_python, IPython. */
const ALONE = String.raw`(?<![a-z0-9_[]|[a-z0-9]-|\b(?:pytest|pylint|graphene|strawberry|iron|boost)[ .])`;
const QUALIFIER = "(?:(?:pre|post|requires|python3?)-)?";

// Both start at the name and look back from it, which spares the engine a try at every letter.
const saying = (name: string): RegExp =>
  new RegExp(`${name}(?<=${ALONE}${QUALIFIER}${name})${LEAD}(?<list>${LIST})`, "gi");
const versionOf = (name: string): RegExp =>
  new RegExp(
    String.raw` of ${name}(?![\w-]|['’]s| (?:rest|cms|ninja|channels|debug|extensions|girls|oscar|allauth)\b)(?<=(?<lead>(?<![\w.])v?(?<list>${NUMBER})(?: LTS)?(?: release| version| series)?) of ${name})`,
    "gi",
  );

interface Spellings {
  /** In prose and code. The group `list` holds one or more versions. */
  written: RegExp[];
  /** Without the dot, as tox and linters write them. */
  squeezed: RegExp;
  linked: RegExp;
}

const DJANGO: Spellings = {
  written: [saying("django"), versionOf("django")],
  squeezed: /\b(?:django|dj)(?<!django-[\w-]{1,40})(\d{2,3}\b|\{[\d, ]{2,40}\})/g,
  linked:
    /\bdocs\.djangoproject\.com\/[a-z-]{2,7}\/(?:(?:dev|stable|[\d.]{3,4})\/releases\/(?=\d))?(?<list>\d\.\d{1,2}|20\d\d)\b/g,
};

const PYTHON: Spellings = {
  written: [
    saying("(?:c?python(?:_requires)?|pyenv (?:install|local|global|shell)|python (?:install|pin))"),
    versionOf("python"),
  ],
  squeezed: /(?<![\w.])py(\d{2,3}\b|\{[\d, ]{2,40}\})/g,
  linked:
    /\bdocs\.python\.org\/(?:[a-z-]{2,5}\/)?(?:release\/|(?:dev|[\d.]{1,4})\/whatsnew\/(?=\d))?(?<list>\d\.\d{1,2})\b/g,
};

/** pytest lists pytest-django as "django-4.5.2". */
const PYTEST_PLUGINS = /\nplugins: .*/g;
const VERSION_DIGITS = /\d\.?\d/g;
const FEATURE_VERSION = /(?<![\d.])(?:\d\.\d{1,2}|20\d\d)/g;
/** A year after the name is not always a calendar release. */
const OCCASION =
  /^ (?:\w{1,20} )?(?:survey|conf|election|board|fundrais|sprint|meetup|award|in review|recap)/i;

/** The known versions that a post names, pins or links to the documentation of, oldest first. */
export function findVersions(
  post: Post,
  known: Record<"django" | "python", Set<string>>,
): Record<"django" | "python", Guess<string>[]> {
  const text = aroundNumbers(
    [post.title, ...post.tags, post.description, post.text, ...post.code].join("\n"),
  ).replace(PYTEST_PLUGINS, "");
  const links = post.links.join("\n");
  const find = (spellings: Spellings, versions: Set<string>): Guess<string>[] => {
    const evidence = new Map<string, string>();
    const note = (verb: string, mentions: Mention[]): void => {
      for (const [version, words] of mentions) {
        if (versions.has(version) && !evidence.has(version))
          evidence.set(version, `${verb} “${shorten(words)}”.`);
      }
    };
    for (const pattern of spellings.written) note("Says", written(text, pattern));
    note("Says", squeezed(text, spellings.squeezed));
    note("Links to", [...written(links, spellings.linked), ...written(text, spellings.linked)]);
    return [...evidence]
      .map(([value, sentence]) => ({ value, evidence: sentence }))
      .sort((a, b) => compareVersions(a.value, b.value));
  };
  return { django: find(DJANGO, known.django), python: find(PYTHON, known.python) };
}

/** Only the lines that have a version's digits. No spelling runs over a line's end. */
function aroundNumbers(text: string): string {
  let lines = "";
  VERSION_DIGITS.lastIndex = 0;
  while (VERSION_DIGITS.test(text)) {
    const at = VERSION_DIGITS.lastIndex - 1;
    const end = text.indexOf("\n", at);
    VERSION_DIGITS.lastIndex = end < 0 ? text.length : end;
    lines += `\n${text.slice(text.lastIndexOf("\n", at) + 1, VERSION_DIGITS.lastIndex)}`;
  }
  return lines;
}

function written(text: string, pattern: RegExp): Mention[] {
  return matchesOf(pattern, text).flatMap(({ 0: words, groups: { lead = "", list = "" } = {}, index }) => {
    const isOccasion = OCCASION.test(text.slice(index + words.length, index + words.length + 40));
    return (list.match(FEATURE_VERSION) ?? [])
      .filter((version) => version.includes(".") || !isOccasion)
      .map((version): Mention => [version, lead + words]);
  });
}

function squeezed(text: string, pattern: RegExp): Mention[] {
  return matchesOf(pattern, text).flatMap(([words, list = ""]) =>
    (list.match(/\d+/g) ?? []).map((digits): Mention => [`${digits[0]}.${digits.slice(1)}`, words]),
  );
}
