import { afterEach, expect, test, vi } from "vitest";
import { log } from "@/lib/platform/log";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function logged(error: unknown) {
  vi.stubEnv("CAIRN_LOG", "info");
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  log.error("failed", error);
  return String(write.mock.calls[0][0]);
}

test.each([
  "cannot reach smtp://user:SECRET@mail.example",
  "GET /sign-in/confirm?token=SECRET",
  "GET /suggest/SECRET_SECRET_SECRET_SECRET",
  "550 <SECRET@example.org> rejected",
  "Failed query: select $1\nparams: SECRET",
])("keeps the secret out of %j", (message) => {
  expect(logged(new Error(message))).not.toContain("SECRET");
});

test("is one line of JSON with the innermost cause, and no terminal controls", () => {
  const line = logged(new Error("outer", { cause: new Error("in\nner\x1b[2J\x9b") }));
  expect(line).toMatch(/^\P{Cc}*\n$/u);
  expect(JSON.parse(line)).toMatchObject({
    level: "error",
    event: "failed",
    cause: expect.stringMatching(/^in\nner/),
  });
});
