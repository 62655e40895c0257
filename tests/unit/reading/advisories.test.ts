import fc from "fast-check";
import { expect, test } from "vitest";
import { isAffected, lowestFix, mending } from "@/lib/reading/advisories/affected";
import { flawsOf } from "@/lib/reading/advisories/flaws";
import { readRecord } from "@/lib/reading/advisories/read-record";
import { osvRecord } from "@/tests/support/osv";
import { propertyRuns } from "@/tests/support/property";

const read = (record: object) => readRecord(Buffer.from(JSON.stringify(record)))!;
const spansOf = (events: string) => read(osvRecord("A", "pony", events)).packages[0]!.spans;

test.for([
  ["introduced 0, fixed 1.10", "1.9", true, "1.10"],
  ["introduced 0, fixed 1.10", "1.10.0", false, null],
  ["introduced 0, fixed 1.10", "1.10rc1", true, "1.10"],
  ["introduced 0, fixed 1.10", "0.dev1", true, "1.10"],
  ["fixed 4.2.3, introduced 4.2, fixed 3.2.9, introduced 3.2", "4.1", false, "4.2.3"],
  ["fixed 4.2.3, introduced 4.2, fixed 3.2.9, introduced 3.2", "3.2.1", true, "3.2.9"],
  ["introduced 1, fixed 2, introduced 2, fixed 3", "1.5", true, "3"],
  ["introduced 2, fixed 2", "3", false, null],
  ["last_affected 2, introduced 2", "2", true, null],
  ["last_affected 2, introduced 2", "2.0.1", false, null],
  ["introduced 2", "9", true, null],
  ["introduced 0, fixed 1.2-stable", "1.1", true, "1.2"],
  ["introduced 0, last_affected 2.0", "2.0+cpu", true, null],
  ["introduced 0, fixed 2.0", "2.0+cpu", false, null],
  ["introduced 0, last_affected 1.5, fixed 1.6", "1.5", true, "1.6"],
  ["introduced 0, limit 2", "1.9", true, null],
  ["introduced 0, limit 2", "2", false, null],
  ["introduced 0, limit 2, limit *", "2", true, null],
  ["introduced 0, fixed abcdef1234", "1.0", false, null],
] as const)("%s, for version %s", ([events, version, affected, fix]) => {
  expect([isAffected(version, spansOf(events)), lowestFix(version, spansOf(events))]).toEqual([
    affected,
    fix,
  ]);
});

test.for([
  [["introduced 0, fixed 1.2", "introduced 0, fixed 1.1, introduced 1.2, fixed 1.3"], "1.3", 0],
  [["introduced 0, fixed 2", "introduced 0, last_affected 1.5"], "2", 0],
  [["introduced 0, fixed 1.2", "introduced 0, last_affected 1.5"], "1.2", 1],
  [["introduced 0", "introduced 0, last_affected 1.5"], null, 2],
] as const)("the lowest version that mends %j", ([flaws, mendedIn, unmended]) => {
  expect(mending("1.0", flaws.map(spansOf))).toEqual({ mendedIn, unmended });
});

test("stray spaces, case and colour codes change nothing", () => {
  const clean = osvRecord("A", "pony", "introduced 0, fixed 2");
  const affected = [{ ...clean.affected[0], package: { ecosystem: " pypi", name: "Pony " } }];
  expect(read({ ...clean, affected, summary: `\x1b[32m${clean.summary}\x1b[0m` })).toEqual(read(clean));
});

test("listed versions count, and commits and other ecosystems do not", () => {
  const ranges = [{ type: "GIT", events: [{ introduced: "0" }, { fixed: "1234567" }] }];
  const affected = ["PyPI", "npm"].map((ecosystem) => ({
    package: { ecosystem, name: "Po_ny" },
    ranges,
    versions: ["1.0"],
  }));
  expect(read({ id: "A", affected }).packages).toEqual([
    { name: "po-ny", spans: [{ from: "1.0", last: "1.0" }] },
  ]);
});

test("records that share an alias are one flaw, and a withdrawn one is none", () => {
  const record = (id: string, more: object) => read(osvRecord(id, "pony", "introduced 0", more));
  const flaws = flawsOf([
    record("PYSEC-1", { aliases: ["CVE-1"] }),
    record("GHSA-1", { aliases: ["CVE-1"] }),
    record("PYSEC-2", { aliases: ["GHSA-1"] }),
    record("PYSEC-3", { related: ["CVE-1"] }),
    record("PYSEC-4", { withdrawn: "2026-01-01T00:00:00Z" }),
  ]);
  expect(flaws.map(({ id, aliases }) => [id, ...aliases])).toEqual([
    ["GHSA-1", "CVE-1", "PYSEC-1", "PYSEC-2"],
    ["PYSEC-3"],
  ]);
});

test("property: a version is affected if the last event at or before it introduced the flaw, in any order of events", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(30), { minLength: 1, maxLength: 8 }), fc.nat(31), (bounds, minor) => {
      const passed = (limit: number) => bounds.filter((bound) => bound <= limit).length;
      const events = bounds.map((bound) => `${passed(bound) % 2 ? "introduced" : "fixed"} 1.${bound}`);
      expect(isAffected(`1.${minor}`, spansOf(events.join(", ")))).toBe(passed(minor) % 2 === 1);
    }),
    propertyRuns,
  );
});
