import { afterEach, expect, test, vi } from "vitest";
import { parseDate, parseDuration } from "@/lib/reading/dates";

afterEach(() => {
  vi.unstubAllEnvs();
});

test.each([
  "Tue, 03 Mar 2026 14:05:00 GMT",
  "Tuesday, 03-Mar-26 14:05:00 UT",
  "3 March 2026 9:05 EST",
  "Tue, 03 Mar 2026 19:35:00 +05:30",
  "Tue, 03 Mar 2026 15:05:00 GMT+1",
  "Tue, 03 Mar 2026 06:05:00 -0800 (PST)",
  "Tue Mar 03 2026 15:05:00 GMT+0100 (Central European Standard Time)",
  "Tue Mar  3 14:05:00 2026",
  "Tue Mar 03 15:05:00 +0100 2026",
  "Tue Mar 3 15:05:00 CET 2026",
  "March 3rd, 2026 at 2:05 p.m.",
  "2:05 PM, March 3, 2026",
  "mar., 03 mars 2026 15:05:00 +0100",
  "Di, 03 Mär 2026 15:05:00 MEZ",
  "3 de marzo de 2026 14:05",
  "2026-03-03T14:05:00",
  "2026-03-03T11:05:00.000000-03",
  "2026-03-03 14:05:00 +0000 UTC",
  "2026/3/3 14:05",
  "2026年3月3日 14:05",
  "03.03.2026 14:05",
  "20260303T140500Z",
  "1772546700",
])("%s, on a machine in any zone", (written) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  expect(parseDate(written)).toEqual(new Date("2026-03-03T14:05:00Z"));
});

test.each(["2026-03-25", "25/03/2026", "03/25/2026", "Mar. 25, 2026", "20260325"])(
  "%s is midnight UTC",
  (written) => {
    expect(parseDate(written)).toEqual(new Date("2026-03-25T00:00:00Z"));
  },
);

test.each([
  "",
  "yesterday",
  "May 2026",
  "01/02/2026",
  "2026-02-30",
  "2026-13-01",
  "2026-03-03T25:00:00Z",
  "0001-01-01T00:00:00Z",
  "Thu, 01 Jan 1970 00:00:00 +0000",
  "Wed, 30 Nov -0001 00:00:00 +0000",
  "9999-12-31",
])("%j is no date", (written) => {
  expect(parseDate(written)).toBeNull();
});

test.each([
  ["1870", 1870],
  ["31:10", 1870],
  ["0", null],
  ["-5", null],
  ["long", null],
])("the duration %s", (written, seconds) => {
  expect(parseDuration(written)).toBe(seconds);
});
