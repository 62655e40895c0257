import { desc, like, sql, type SQL } from "drizzle-orm";
import { content, searchWords } from "@/db/schema";
import type { Topic } from "@/lib/analysis/types";
import { ok, type Result } from "@/lib/platform/result";
import { cleanText } from "@/lib/reading/text/plain-text";
import type { View } from "@/lib/index/content/item";
import { visible } from "@/lib/index/content/visible";
import { WITH_SOURCE } from "./lists/conditions";
import { namesStarting } from "./manuals/names";
import { manualsFor } from "./manuals/search-manuals";
import { parseQuery } from "./query/query";
import { isRealTerm } from "./query/real-terms";
import { termList } from "@/lib/index/terms/term-list";
import { tokensIn } from "@/lib/analysis/text/tokens";
import { fold } from "@/lib/analysis/text/stem";
import { termOf } from "@/lib/analysis/text/terms";
import { queryString } from "./filters";
import { hasAll, idsWhere, searching, type Scope } from "./matching/matching";
import { inTurn } from "./turns";
import type { Completion } from "./types";

const SHORTEST = 2;
const MAX_TYPED = 300;
const MAX_TOPICS = 2;
const MAX_TERMS = 3;
const MAX_NAMES = { code: 6, word: 2 };
const SHORTEST_NAME = 3;
const LOOKS_LIKE_CODE = /[_.]|.[A-Z]/;
const MAX_TITLES = 4;
const WORDS_TRIED = 6;
const LEAST_SHARE_OF_USES = 0.1;
const TITLES_CONSIDERED = 100;

/** What to offer under the search box: documented names, topics, ways to finish the last word, and titles. */
export function completeQuery(typed: string, view: View): Promise<Result<Completion[]>> {
  return inTurn(async () => {
    const text = cleanText(typed.slice(0, MAX_TYPED));
    if (text.length < SHORTEST) return ok([]);
    const [names, others] = await Promise.all([documentedNames(text, view), fromPosts(text, view)]);
    // Code is spelled as the manual has it, and a plain word is likelier to be a topic than a name.
    const all = LOOKS_LIKE_CODE.test(text) ? [...names, ...others] : [...others, ...names];
    // A reader cannot choose between two that read the same.
    return ok(all.filter((one, at) => all.findIndex((other) => fold(other.text) === fold(one.text)) === at));
  });
}

async function documentedNames(text: string, view: View): Promise<Completion[]> {
  const start = text.replace(/^(?:\{% *|(?:python )?(?:manage\.py|django-admin) |settings\.)/, "");
  if (start.length < SHORTEST_NAME || start.includes(" ")) return [];
  const names = namesStarting(
    await manualsFor({}, view),
    start,
    MAX_NAMES[LOOKS_LIKE_CODE.test(text) ? "code" : "word"],
  );
  return names.map((q) => ({ text: q, href: `/browse${queryString({ q })}` }));
}

function fromPosts(text: string, { now, taxonomy }: View): Promise<Completion[]> {
  const opening = text.slice(0, text.lastIndexOf(" ") + 1);
  const unfinished = fold(text.slice(opening.length));

  return searching(async (tx) => {
    const scope = { tx, now, where: visible(now) };
    const words = await finishWord(scope, opening, unfinished);
    const topics = topicsCalled(fold(text), taxonomy.topics);
    const said = [text, ...topics.map((topic) => topic.text)].map(fold);
    const searches = words
      // A word that one title happens to have is no subject to search for. That title is offered instead.
      .filter(({ word, posts }) => posts > 1 || opening !== "" || isTerm(word))
      .map(({ word }) => opening + word)
      .filter((q) => !said.includes(fold(q)))
      .slice(0, MAX_TERMS);
    return [
      ...topics,
      ...searches.map((q) => ({ text: q, href: `/browse${queryString({ q })}` })),
      ...(await titlesWith(scope, opening, [unfinished, ...words.map(({ word }) => word)])),
    ];
  });
}

function topicsCalled(start: string, topics: Topic[]): Completion[] {
  const fits = (name: string): boolean => ` ${fold(name)}`.includes(` ${start}`);
  const called = new Set([
    ...topics.filter(({ name }) => fits(name)),
    ...topics.filter(({ aliases }) => aliases.some((alias) => fold(alias).startsWith(start))),
  ]);
  return [...called].slice(0, MAX_TOPICS).map(({ name, slug }) => ({ text: name, href: `/topics/${slug}` }));
}

interface Ending {
  word: string;
  /** Counted up to two. */
  posts: number;
}

/**
 * The commonest words that start so, where a visible post is about that word and those before it.
 * One that is far rarer than the first, as "migraine" is beside "migrations", waits until more is typed.
 */
async function finishWord(scope: Scope, opening: string, start: string): Promise<Ending[]> {
  if (start.length < SHORTEST) return [];
  const rows = await scope.tx
    .select()
    .from(searchWords)
    .where(like(searchWords.word, `${start.replace(/[\\%_]/g, "\\$&")}%`))
    .orderBy(desc(searchWords.uses), searchWords.word)
    .limit(WORDS_TRIED * 3);
  // One form of each: "migrations", and not also "migration" and "migrating".
  const tried = rows
    .filter(({ word }, at) => rows.findIndex((other) => termOf(other.word) === termOf(word)) === at)
    .slice(0, WORDS_TRIED);
  const posts = await Promise.all(tried.map(({ word }) => idsWhere(scope, isAbout(opening, word), 2)));
  const shown = tried
    .map((row, at) => ({ ...row, posts: posts[at]?.length ?? 0 }))
    .filter((row) => row.posts > 0);
  const least = (shown[0]?.uses ?? 0) * LEAST_SHARE_OF_USES;
  return shown.filter(({ word, uses }) => uses >= least || isRealTerm(word));
}

/** A known term, or a name from code. */
function isTerm(word: string): boolean {
  return isRealTerm(word) || /^\w+_\w+$/.test(word);
}

/** A post's text is full of chance words and pieces of addresses. So a title must have any but a term. */
function isAbout(opening: string, word: string): SQL {
  const isSubject = hasAll(content.subjectTerms, parseQuery(opening + word).wants);
  if (isTerm(word)) return isSubject;
  const terms = tokensIn(word).flatMap(({ wholes, words }) => (wholes.length > 0 ? wholes : words));
  return sql`${isSubject} and ${content.titleTerms} @> ${termList(terms)}`;
}

async function titlesWith({ tx, where }: Scope, opening: string, endings: string[]): Promise<Completion[]> {
  const fits = endings
    .map((ending) => parseQuery(opening + ending).wants)
    .filter((wants) => wants.length > 0);
  if (fits.length === 0) return [];
  const rows = await tx.execute<{ id: number; title: string }>(sql`
    select id, title from (
      select ${content.id}, ${content.title}, ${content.citedBy}, ${content.posted} from ${WITH_SOURCE}
      where ${where} and (${sql.join(
        fits.map((wants) => hasAll(content.titleTerms, wants)),
        sql` or `,
      )})
      limit ${TITLES_CONSIDERED}) as found
    order by cited_by desc, posted desc limit ${MAX_TITLES}`);
  return rows.map(({ id, title }) => ({ text: title, href: `/content/${id}` }));
}
