import { isLinked, type NamedAuthor } from "@/lib/index/authors/bylines";
import type { Item, View } from "@/lib/index/content/item";
import { NO_FILTERS, type Filters } from "@/lib/search/filters";
import { bestOf } from "./best-of";

/** A round of lightning talks has a dozen. */
const MOST_SPEAKERS = 3;
const PER_SPEAKER = 3;
const FROM_EVENT = 4;

export interface AroundTalk {
  /** Those who have other work. */
  speakers: { speaker: NamedAuthor; items: Item[] }[];
  /** Other talks from its source, those on its main topic first. */
  event: Item[];
}

/** No item is in it twice. Null for what is not a talk. */
export async function aroundTalk(talk: Item, view: View): Promise<AroundTalk | null> {
  if (talk.kind !== "talk") return null;
  const shown = [talk];
  const bestUnseen = async (filters: Partial<Filters>, most: number): Promise<Item[]> => {
    const best = await bestOf({ ...NO_FILTERS, ...filters }, most, view, shown);
    shown.push(...best);
    return best;
  };

  const speakers = [];
  for (const speaker of talk.credits.filter(isLinked)) {
    if (speakers.length === MOST_SPEAKERS) break;
    const items = await bestUnseen({ author: speaker.slug }, PER_SPEAKER);
    if (items.length > 0) speakers.push({ speaker, items });
  }
  const ofEvent = { source: talk.source.slug, kind: talk.kind };
  const [topic] = talk.topics;
  const onTopic = topic ? await bestUnseen({ ...ofEvent, tag: [topic.slug] }, FROM_EVENT) : [];
  const others = onTopic.length < FROM_EVENT ? await bestUnseen(ofEvent, FROM_EVENT - onTopic.length) : [];
  return { speakers, event: [...onTopic, ...others] };
}
