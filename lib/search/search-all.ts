import { termOf } from "@/lib/analysis/text/terms";
import type { View } from "@/lib/index/content/item";
import { readQuestion, type Question } from "@/lib/index/meaning/model/site-model";
import { blend } from "@/lib/index/meaning/vector";
import type { Cursor } from "./cursor";
import type { Filters } from "./filters";
import { conditionsOf } from "./lists/conditions";
import type { Stretch } from "./lists/order";
import { FIRST_SECTIONS, manualsFor, searchManuals, type ManualSearch } from "./manuals/search-manuals";
import { checkOf } from "./matching/matching";
import { textForModel, type Asked } from "./query/understand";
import { packagesWeighedIn } from "./query/weighed-packages";
import { searchPosts, type PostSearch } from "./search-posts";

/** What the first sections count for in a question's meaning, beside its own words. */
const SHARE_OF_SECTIONS = 0.5;

export interface Search {
  filters: Filters;
  view: View;
  stretch: Stretch & { after?: Cursor };
  /** Whether the manuals' sections are wanted too. */
  docs?: boolean;
}

/** The posts and the manuals, each for the query with its typos corrected. */
export async function searchAll(
  asked: Asked,
  { filters, view, stretch, docs }: Search,
): Promise<{ posts: PostSearch; manuals?: ManualSearch }> {
  const loaded = await manualsFor(filters, view);
  // No manual weighs its own package against others.
  const hasManuals = loaded.length > 0 && packagesWeighedIn(asked.words, view.taxonomy).length === 0;
  const showsManuals = docs && hasManuals && !asksOnlyForPosts(filters);
  // The model has a process of its own and the manuals are in memory, so both work while the database does.
  const text = textForModel(asked);
  const own = asked.query.wants.length > 1 ? readQuestion(text) : undefined;
  const read = (other: string): ReturnType<typeof readQuestion> =>
    (other === text && own) || readQuestion(other);
  const [where, check] = [conditionsOf(filters, view), checkOf(asked.query, view.now)];
  // The search for posts waits for `reading` with a connection in hand. So that must need none, as a check would.
  const guides = own && hasManuals && !check;
  const searching = showsManuals || guides ? searchManuals(asked, filters, view, read, loaded) : undefined;
  const reading = guides
    ? Promise.all([own, searching?.catch(() => undefined)]).then((both) => guided(...both))
    : own;

  const documented = {
    hasWord: (word: string) => loaded.some(({ postings }) => postings.count(termOf(word)) > 0),
    hasName: (word: string) => loaded.some(({ named }) => named.has(word)),
  };
  const search = {
    ...stretch,
    where,
    check,
    asked: { ...asked, reading, documented },
    asOf: stretch.after?.asOf,
  };
  const [posts, manuals] = await Promise.all([searchPosts(search, view), searching]);
  if (!showsManuals) return { posts };
  return { posts, manuals: posts.isCorrected ? await searchManuals(posts, filters, view) : manuals };
}

function asksOnlyForPosts({ source, author, kind = "docs", reviewed, must_read, cites }: Filters): boolean {
  return kind !== "docs" || Boolean(source || author || reviewed || must_read || cites);
}

/** People describe a need, and posts name the thing that meets it. The sections that answer have both. */
function guided(question?: Question, manuals?: ManualSearch): Question | undefined {
  const passages = (manuals?.answers.slice(0, FIRST_SECTIONS) ?? []).flatMap(({ manual, place, passage }) => {
    const vector = question && manual.vectors.passagesOf(place, question.vector.length)[passage ?? -1];
    return vector ? { vector, share: SHARE_OF_SECTIONS / FIRST_SECTIONS } : [];
  });
  return question && passages.length > 0
    ? { ...question, vector: blend([{ vector: question.vector, share: 1 }, ...passages]) }
    : question;
}
