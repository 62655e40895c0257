import fc from "fast-check";
import { expect, test } from "vitest";
import { LINK_STATE_RESET, type LinkState } from "@/lib/index/content/link-state";
import type { Finding } from "@/lib/intake/links/finding";
import { afterCheck, afterVerdict } from "@/lib/intake/links/state";
import { DAY, HOUR } from "@/lib/platform/time";
import { propertyRuns } from "@/tests/support/property";

const checksOf = (...kinds: Finding["kind"][]) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), hours: fc.nat(40) }), { maxLength: 40 });

const anyChecks = checksOf("valid", "invalid", "invalid", "invalid", "blocked", "doubtful", "skipped");

function replay(checks: { kind: Finding["kind"]; hours: number }[], start: Partial<LinkState> = {}) {
  let link: LinkState = { ...LINK_STATE_RESET, ...start };
  let time = 0;
  return checks.map(({ kind, hours }) => {
    time += hours * HOUR;
    const finding: Finding = kind === "valid" ? { kind, movedTo: null, page: null } : { kind, problem: kind };
    const before = link;
    link = { ...link, ...afterCheck(link, finding, new Date(time)) };
    return { kind, time, before, link };
  });
}

test("strikes come only from invalid findings, a day apart, and the third kills", () => {
  const property = fc.property(anyChecks, (checks) => {
    let lastStrike = -Infinity;
    for (const { kind, time, before, link } of replay(checks)) {
      expect(link.active).toBe(link.stalenessCount < 3);
      if (kind === "valid") {
        expect(link).toEqual(LINK_STATE_RESET);
        lastStrike = -Infinity;
      } else if (link.stalenessCount !== before.stalenessCount) {
        expect([kind, link.stalenessCount]).toEqual(["invalid", before.stalenessCount + 1]);
        expect(time - lastStrike).toBeGreaterThanOrEqual(DAY);
        lastStrike = time;
      }
    }
  });
  fc.assert(property, propertyRuns);
});

test("a link that keeps failing always has a next check", () => {
  const property = fc.property(checksOf("invalid"), (checks) => {
    for (const { time, link } of replay(checks)) expect(link.nextCheck?.getTime()).toBeGreaterThan(time);
  });
  fc.assert(property, propertyRuns);
});

test("no run of findings undoes a person's verdict", () => {
  const property = fc.property(anyChecks, fc.constantFrom("alive", "dead"), (checks, verdict) => {
    for (const { link } of replay(checks, afterVerdict(LINK_STATE_RESET, verdict, new Date(0)))) {
      expect(link.active).toBe(verdict === "alive");
    }
  });
  fc.assert(property, propertyRuns);
});
