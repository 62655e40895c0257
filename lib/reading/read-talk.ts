import { fail, ok, type Result } from "@/lib/platform/result";
import { parseDate, parseDuration } from "./dates";
import { decodeDocument } from "./decode";
import { boundedTags } from "./feeds/entry";
import { isVideoFile, readableTitle } from "./file-name-title";
import { asList, asNames, asObject, asText, parseJson, type JsonObject } from "./json";
import { MAX_TEXT_CHARS, MAX_TITLE_CHARS } from "./limits";
import { resolveLink } from "./links";
import { byline, htmlLine } from "./text/lines";
import { toBody } from "./text/passage";
import { clip, shortLine } from "./text/plain-text";
import { readRestructured } from "./text/restructured";
import { summarize } from "./text/summary";
import type { Download, Entry } from "./types";
import { videoAddress } from "./videos";

const LONGEST_TALK_SECONDS = 4 * 3600;

const MAX_VIDEOS = 50;

interface Video {
  url: string;
  /** Lower is better: YouTube, Vimeo, another page, a bare file. */
  rank: number;
  length: string | undefined;
}

/** A link is written as a string, or as an object with a `url`. */
function addressOf(link: unknown): string | undefined {
  return asText(link) ?? asText(asObject(link).url);
}

function usableVideo(link: unknown): Video[] {
  const address = resolveLink(addressOf(link), null);
  if (!address) return [];
  const url = new URL(address);
  const length = asText(asObject(link).length);
  const hosted = videoAddress(url);
  // An unlisted Vimeo video needs the rest of its address.
  if (hosted)
    return [
      hosted.includes("youtube") ? { url: hosted, rank: 0, length } : { url: address, rank: 1, length },
    ];
  const namesNoVideo =
    /(?:^|\.)(?:youtube\.com|youtu\.be)$/.test(url.hostname) || url.href === `${url.origin}/`;
  return namesNoVideo ? [] : [{ url: address, rank: isVideoFile(url.pathname) ? 3 : 2, length }];
}

function readTitled(download: Download, what: string): Result<JsonObject & { title: string }> {
  const text = decodeDocument(download);
  const json = text.ok ? parseJson(text.value) : text;
  if (!json.ok) return json;
  const record = asObject(json.value);
  const title = shortLine(htmlLine(asText(record.title) ?? ""), MAX_TITLE_CHARS);
  return title ? ok({ ...record, title }) : fail("no_title", `The ${what} has no title.`);
}

export interface Talk extends Entry {
  /** Its date as written, if that could not be read or could be either of two days. */
  unreadDate?: string;
}

/** Reads one of PyVideo's `videos/*.json` files. */
export function readTalk(download: Download): Result<Talk> {
  const record = readTitled(download, "talk");
  if (!record.ok) return record;
  const talk = record.value;
  const listed = asList(talk.videos).slice(0, MAX_VIDEOS);
  const [video] = listed.flatMap(usableVideo).sort((a, b) => a.rank - b.rank);
  if (!video) {
    const written = shortLine(listed.map(addressOf).find(Boolean), 100);
    const cause = written ? `“${written}” is not the http or https address of a video` : "it lists none";
    return fail("no_link", `The talk has no usable video link: ${cause}.`);
  }

  const [summary, description] = [talk.summary, talk.description].map((text) =>
    readRestructured(clip(asText(text) ?? "", MAX_TEXT_CHARS)),
  );
  const parts = talk.summary === talk.description ? [description] : [summary, description];
  const related = asList(talk.related_urls).flatMap((link) => addressOf(link) ?? []);
  const whole = {
    blocks: parts.flatMap((part) => part?.blocks ?? []),
    code: parts.flatMap((part) => part?.code ?? []),
    links: [...parts.flatMap((part) => part?.links ?? []), ...related],
  };
  const published = parseDate(asText(talk.recorded));
  return ok({
    url: video.url,
    guid: null,
    title: readableTitle(talk.title),
    published,
    unreadDate: published ? undefined : (shortLine(asText(talk.recorded), 50) ?? undefined),
    author: byline(asNames(talk.speakers)),
    tags: boundedTags(asNames(talk.tags)),
    summary: summarize(talk.title, summary, description),
    body: toBody(whole, null),
    kind: "talk",
    durationSeconds: believableLength(asText(talk.duration)) ?? believableLength(video.length),
  });
}

/** Some events' minutes and seconds were recorded as hours and minutes. */
function believableLength(written: string | undefined): number | null {
  const seconds = parseDuration(written);
  return seconds !== null && seconds <= LONGEST_TALK_SECONDS ? seconds : null;
}

/** Reads a PyVideo event's `category.json`. */
export function readEvent(download: Download): Result<{ title: string }> {
  const record = readTitled(download, "event");
  return record.ok ? ok({ title: record.value.title }) : record;
}
