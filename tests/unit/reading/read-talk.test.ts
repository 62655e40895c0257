import { expect, test } from "vitest";
import type { Result } from "@/lib/platform/result";
import { readEvent, readTalk } from "@/lib/reading/read-talk";
import type { Entry } from "@/lib/reading/types";
import { download, unwrap } from "./support";

const talk = (fields: object): Result<Entry> =>
  readTalk(
    download(JSON.stringify({ title: "Ponies", videos: [{ url: "https://vimeo.com/1" }], ...fields })),
  );

test("a whole talk", () => {
  const description = [
    "Abstract\n~~~~~~~~",
    "We meet **the** ``QuerySet`` and read `its\ndocs <https://docs.example.com/>`__ with :class:`Model`.",
    ".. image:: pony.png\n   :alt: A pony",
    "For example::\n\n    Pony.objects.all()",
    "That is all\\_of\\_it.",
  ].join("\n\n");
  const result = talk({
    description,
    speakers: ["Pony Keeper", "Guest Desk"],
    recorded: "2026-03-03",
    duration: 1500,
    tags: ["orm"],
    related_urls: ["https://a.example/", { label: "Slides", url: "https://b.example/" }],
    videos: [
      { type: "mp4", url: "https://files.example/a.mp4" },
      { type: "youtube", url: "http://youtu.be/demo0000001?t=5" },
    ],
  });
  expect(unwrap(result)).toMatchObject({
    url: "https://www.youtube.com/watch?v=demo0000001",
    author: "Pony Keeper, Guest Desk",
    published: new Date("2026-03-03Z"),
    kind: "talk",
    durationSeconds: 1500,
    tags: ["orm"],
    summary: expect.stringMatching(/^We meet the QuerySet and read its docs with Model\. /),
    body: {
      sections: [
        {
          heading: "Abstract",
          prose: "We meet the `QuerySet` and read its docs with `Model`.\nFor example:\nThat is all_of_it.",
          code: ["    Pony.objects.all()"],
        },
      ],
      links: ["https://docs.example.com/", "https://a.example/", "https://b.example/"],
    },
  });
});

test("a length that no talk has is left out", () => {
  expect(unwrap(talk({ duration: 79_620 })).durationSeconds).toBeNull();
});

test("a bare talk", () => {
  expect(unwrap(talk({ description: null, duration: null, speakers: [] }))).toMatchObject({
    url: "https://vimeo.com/1",
    summary: "",
    author: null,
    published: null,
    durationSeconds: null,
  });
});

test.each([
  [{ videos: [] }, /no usable video link: it lists none/],
  [{ videos: [{ url: "rtmp://example.com/a" }] }, /rtmp:.* is not the http or https address/],
  [{ videos: [{ url: "https://www.youtube.com/watch?v=" }] }, /no usable video link/],
  [{ title: null }, /no title/],
])("a talk with %j is refused", (fields, message) => {
  expect(talk(fields)).toMatchObject({ ok: false, message: expect.stringMatching(message) });
});

test("an event", () => {
  expect(readEvent(download('\ufeff{"title": " PonyCon 2026 "}'))).toEqual({
    ok: true,
    value: { title: "PonyCon 2026" },
  });
  expect(readEvent(download("title: PonyCon"))).toMatchObject({
    ok: false,
    message: "The document is not valid JSON.",
  });
});

test("a talk that is named after its file gets a title", () => {
  expect(unwrap(talk({ title: "0_closing.m4v" })).title).toBe("Closing");
});
