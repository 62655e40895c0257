import { expect, test } from "vitest";
import { parseSettings } from "@/lib/platform/settings";

test("nothing needs setting, and an empty value is no value", () => {
  expect(parseSettings({ PORT: " 8000 ", SMTP_URL: "" })).toMatchObject({
    CAIRN_URL: "http://localhost:8000",
    HOST: "127.0.0.1",
    scheduler: "timer",
  });
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["CAIRN_URL", "cairn.example.org"],
  ["CAIRN_URL", "https://example.org/cairn"],
  ["DATABASE_URL", "mysql://user:hunter2@host/db"],
  ["CAIRN_OUTBOUND", "127.0.0.0/99"],
  ["CAIRN_STARTER", "maybe"],
  ["CAIRN_FETCH_HOURS", "0"],
  ["AUTH_GITHUB_ID", "alone"],
])("a bad %s is named, and no secret is quoted", (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} (?!.*hunter2)`));
});

test.each([
  [{ INNGEST_SIGNING_KEY: "key" }, "inngest"],
  [{ INNGEST_DEV: "0" }, "timer"],
  [{ INNGEST_DEV: "1", CAIRN_SCHEDULER: "OFF" }, "off"],
])("%o is scheduled by %s", (env, scheduler) => {
  expect(parseSettings(env).scheduler).toBe(scheduler);
});
