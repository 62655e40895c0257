import { z } from "zod";
import { storeEntries, type Tally } from "@/lib/index/content/store";
import { slugify } from "@/lib/index/slug";
import { privileged } from "@/lib/people/permissions";
import { fail, ok } from "@/lib/platform/result";
import { addressKey } from "@/lib/reading/addresses";
import { readEvent, readTalk } from "@/lib/reading/read-talk";
import { textOf } from "@/lib/reading/sections";
import type { Entry } from "@/lib/reading/types";
import { admit } from "../sources/add";
import { writingSources } from "../sources/create";

const DJANGO = /django|wagtail/gi;

interface EventImport extends Tally {
  /** Null when the event has no Django talk. */
  source: string | null;
  skipped: string[];
  warnings: string[];
}

const eventInput = z.object({
  /** The event's folder name. */
  name: z.string(),
  category: z.instanceof(Uint8Array),
  talks: z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
});

const mentions = (text: string): number => text.match(DJANGO)?.length ?? 0;

/** Its title or tags say so, or its abstract does more than name Django in passing. */
function isAboutDjango({ title, tags, summary, body }: Entry): boolean {
  return (
    mentions(`${title} ${tags.join(" ")}`) > 0 || mentions(summary) > 0 || mentions(textOf(body.sections)) > 1
  );
}

/** Stores one PyVideo event: all of a Django event, and the Django talks of any other. */
export const importEvent = privileged("admin", eventInput, async (input, caller) => {
  const event = readEvent({ bytes: input.category });
  if (!event.ok) return event;
  const { title } = event.value;
  const isDjangoEvent = mentions(`${title} ${input.name}`) > 0;

  const talks = new Map<string, Entry>();
  const skipped: string[] = [];
  const warnings: string[] = [];
  for (const { name, bytes } of input.talks) {
    // Most of the whole archive, so it is not worth parsing. The zeros are those of UTF-16.
    if (!isDjangoEvent && mentions(Buffer.from(bytes).toString("latin1").replaceAll("\0", "")) === 0)
      continue;
    const talk = readTalk({ bytes });
    if (!talk.ok) {
      skipped.push(`${name}: ${talk.message}`);
    } else if (isDjangoEvent || isAboutDjango(talk.value)) {
      const key = addressKey(talk.value.url);
      const twin = talks.get(key);
      if (twin) skipped.push(`${name}: It is the same video as “${twin.title}”.`);
      else talks.set(key, talk.value);
      if (!twin && talk.value.unreadDate) {
        warnings.push(
          `${name}: Its date, “${talk.value.unreadDate}”, is unclear, so it has the event's. Write it as YYYY-MM-DD.`,
        );
      }
    }
  }
  if (talks.size === 0)
    return ok<EventImport>({ source: null, added: 0, updated: 0, unchanged: 0, skipped, warnings });

  const url = `https://pyvideo.org/events/${slugify(title) || slugify(input.name)}.html`;
  const { source } = await writingSources((tx) =>
    admit(tx, caller, {
      url,
      siteUrl: url,
      title,
      type: "manual",
      kind: "talk",
      origin: "pyvideo",
      status: "approved",
    }),
  );
  if (source.status !== "approved")
    return fail("declined", `“${source.title}” was declined. Reopen it in /admin first.`);
  return ok<EventImport>({
    source: source.slug,
    ...(await storeEntries(source, dated([...talks.values()], title), caller.now)),
    skipped,
    warnings,
  });
});

/** An undated talk takes its event's date, or it would pass for today's. */
function dated(talks: Entry[], eventTitle: string): Entry[] {
  const year = /\b20\d\d\b/.exec(eventTitle)?.[0];
  const eventDate = talks.find(({ published }) => published)?.published ?? (year ? new Date(year) : null);
  return talks.map((talk) => ({ ...talk, published: talk.published ?? eventDate }));
}
