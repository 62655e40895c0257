import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";
import type { Item } from "@/lib/index/content/item";
import type { AroundTalk } from "@/lib/publishing/guide/around-talk";
import { ItemList } from "./item-list";

export function AroundTheTalk({ talk, speakers, event }: AroundTalk & { talk: Item }): ReactNode {
  return (
    <>
      {speakers.map(({ speaker: { slug, name }, items }) => (
        <Section key={slug} title={`More from ${name}`} more={[`/authors/${slug}`, "All their work"]}>
          <ItemList items={items} brief />
        </Section>
      ))}
      {event.length > 0 && (
        <Section
          title={`More from ${talk.source.title}`}
          more={[`/sources/${talk.source.slug}`, "All its talks"]}
        >
          <ItemList items={event} brief />
        </Section>
      )}
    </>
  );
}
