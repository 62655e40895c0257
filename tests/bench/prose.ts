import { TOPICS } from "@/lib/analysis/facts/topics";
import { escapeXml, type RssItem } from "@/tests/support/web";

// Made-up posts with the statistics of real ones: a few words everywhere, a subject, and a long tail.

const GRAMMAR =
  `the to a of and in is you that it for this we with I on be can as are your will have if not but or
  so from an at by all when which there more some do was like how what one just also then our into about`.split(
    /\s+/,
  );

const EVERYDAY =
  `django use code project python app new file need model data user work create time make add run
  way example view first set see want function call method class name test request database field change object
  get value package server page query template form install version good write simple different application return
  problem error default library check build start look thing support follow help case point list import update
  table response setting module command feature release number type line option custom site client service url
  process result string tool instance issue developer system step part production local message key base load
  handle allow include define provide require read send save slow fast small large easy team year week post idea
  reason solution approach pattern logic context config environment script attribute argument variable index
  column row record session token header browser worker queue task cache log deploy commit branch review`.split(
    /\s+/,
  );

const NAMES = `select_related prefetch_related get_object_or_404 get_queryset ModelAdmin ForeignKey manage.py
  settings.py django.contrib.auth transaction.atomic form_valid JsonResponse bulk_create RunPython reverse_lazy
  django-allauth django-debug-toolbar ALLOWED_HOSTS get_context_data login_required TestCase on_commit`.split(
  /\s+/,
);

const SYLLABLES = [..."bcdfghklmnprstvz"].flatMap((consonant) =>
  [..."aeiou"].map((vowel) => consonant + vowel),
);
export const TAIL_WORDS = 200_000;
const VERSIONS = ["5.2", "4.2", "5.0", "6.0", "3.2", "5.1", "2.2", "4.1", "1.11", "1.8"];
const OPENINGS = [
  "Understanding",
  "A guide to",
  "Notes on",
  "Getting started with",
  "Advanced",
  "Rethinking",
  "Why",
];
const FIRST_POST = Date.UTC(2010, 0);
const LAST_POST = Date.UTC(2025, 0);

/** The `rank`th commonest word of the long tail. */
export function tailWord(rank: number): string {
  let word = "";
  for (let rest = rank + SYLLABLES.length ** 2; rest > 0; rest = Math.floor(rest / SYLLABLES.length)) {
    word += SYLLABLES[rest % SYLLABLES.length];
  }
  return `${word}n`;
}

/** Writes the same post for the same number, every time. */
class Writer {
  private state: number;
  readonly topic: string;
  private readonly subjects: string[];

  constructor(number: number) {
    this.state = Math.imul(number + 1, 0x9e3779b1);
    const topic = this.common(TOPICS, 5);
    this.topic = topic.name;
    const own = Array.from({ length: 4 }, () => this.tail());
    this.subjects = [
      topic.name.toLowerCase(),
      ...own,
      ...topic.aliases.slice(0, 3),
      this.common(TOPICS, 5).slug,
    ];
  }

  /** Mulberry32. */
  random(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Zipf's law, flattened at the top by `offset`. */
  rank(count: number, offset: number): number {
    return Math.floor(offset * (1 + count / offset) ** this.random() - offset);
  }

  common<T>(items: T[], offset = 2): T {
    return items[this.rank(items.length, offset)]!;
  }

  tail(): string {
    return tailWord(this.rank(TAIL_WORDS, 30));
  }

  word(): string {
    const draw = this.random();
    if (draw < 0.45) return this.common(GRAMMAR);
    if (draw < 0.73) return this.common(EVERYDAY, 15) + (this.random() < 0.15 ? "s" : "");
    if (draw < 0.77) return escapeXml(this.common(this.subjects));
    if (draw < 0.772) return this.common(TOPICS, 5).slug;
    return draw < 0.775 ? `<code>${this.common(NAMES)}</code>` : this.tail();
  }

  several(least: number, most: number, write: () => string, between = " "): string {
    return Array.from({ length: least + Math.floor(this.random() * (most - least + 1)) }, write).join(
      between,
    );
  }

  sentence(): string {
    return `${this.several(7, 22, () => this.word()).replace(/^[a-z]/, (letter) => letter.toUpperCase())}.`;
  }

  title(): string {
    const [, first, second] = this.subjects;
    const ending = this.random() < 0.5 ? "in Django" : `for ${second}`;
    return `${this.common(OPENINGS)} ${this.topic} ${this.common(EVERYDAY, 15)} with ${first} ${ending}`;
  }

  code(): string {
    const name = (): string =>
      `${this.common(EVERYDAY, 15)}_${this.common(this.subjects).replace(/\W/g, "_")}`;
    const line = (): string =>
      `    ${name()} = models.${this.common(["CharField", "TextField", "DateField"])}(default=${this.tail()})`;
    const imported = this.random() < 0.03 ? "django.conf.urls import url" : "django.db import models";
    return `<pre><code>from ${imported}\n\nclass Item(models.Model):\n${this.several(2, 6, line, "\n")}</code></pre>`;
  }
}

/** About 5 KB of prose and code. `addressOf` gives the address of any post, so that posts cite each other. */
export function writePost(number: number, addressOf: (number: number) => string): RssItem {
  const writer = new Writer(number);
  const sometimes = (chance: number, text: () => string): string => (writer.random() < chance ? text() : "");
  const link = (url: string): string => `<a href="${url}">${writer.tail()}</a>`;
  const block = (): string =>
    `<p>${writer.several(3, 6, () => writer.sentence())} ${sometimes(0.3, () => link(`https://${writer.tail()}.example/`))}</p>` +
    sometimes(0.2, () => writer.code());
  return {
    link: addressOf(number),
    title: writer.title(),
    date: new Date(FIRST_POST + writer.random() * (LAST_POST - FIRST_POST)).toUTCString(),
    tag: writer.topic,
    html: [
      writer.several(5, 16, block, "\n"),
      sometimes(0.25, () => `<p>Tested with Django ${writer.common(VERSIONS)}.</p>`),
      sometimes(0.1, () => `<p>It needs Python 3.${8 + writer.rank(6, 3)}.</p>`),
      sometimes(0.1, () => `<p>This is a tutorial for beginners, step by step.</p>`),
      sometimes(0.2, () => `<p>See also ${link(addressOf(writer.rank(number, 50)))}.</p>`),
    ].join("\n"),
  };
}
