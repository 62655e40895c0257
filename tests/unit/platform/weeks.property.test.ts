import fc from "fast-check";
import { expect, it } from "vitest";
import { parseWeek, weekOf } from "@/lib/platform/weeks";
import { propertyRuns } from "@/tests/support/property";

it.each([
  ["2026-12-20T23:59:59Z", "2026-W51"],
  ["2026-12-21T00:00:00Z", "2026-W52"],
  ["2027-01-03T12:00:00Z", "2026-W53"],
  ["2024-12-30T00:00:00Z", "2025-W01"],
])("%s is in %s", (moment, name) => {
  expect(weekOf(new Date(moment)).name).toBe(name);
});

it.each(["2025-W53", "2026-W00", "2026-W5", "0026-W10", "latest"])("%s is no week", (name) => {
  expect(parseWeek(name)).toBeNull();
});

it("every moment is in one week, which starts on a Monday and is found by its name", () => {
  const moments = fc.date({ min: new Date("1960-01-01"), max: new Date("2200-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(moments, (moment) => {
      const week = weekOf(moment);
      expect(week.start <= moment && moment < week.end).toBe(true);
      expect(week.start.getUTCDay()).toBe(1);
      expect(parseWeek(week.name)).toEqual(week);
    }),
    propertyRuns,
  );
});
