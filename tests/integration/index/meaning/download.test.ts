import { createHash } from "node:crypto";
import fs from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { obtainModel } from "@/lib/index/meaning/model/site-model";
import { unwrap } from "@/tests/support/factories";
import { temporaryFolder } from "@/tests/support/postgres";
import { answer, serve } from "@/tests/support/servers";
import type { Route } from "@/tests/support/web";

let cache: string;
beforeEach(() => {
  cache = temporaryFolder();
  vi.stubEnv("XDG_CACHE_HOME", cache);
  vi.stubEnv("NO_PROXY", "*");
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(cache, { recursive: true });
});

const cachedFiles = () =>
  fs
    .readdirSync(cache, { recursive: true, withFileTypes: true })
    .flatMap((one) => (one.isFile() ? one.name : []));

async function hub(model: string, routes: Record<string, Route>) {
  const server = await serve(routes);
  vi.stubEnv("HF_ENDPOINT", server.origin);
  vi.stubEnv("CAIRN_MODEL", model);
  return server;
}

/** As the hub serves a large file: by a redirect that carries its checksum. */
function smallModel(served: Route): Record<string, Route> {
  const checksum = createHash("sha256").update("weights").digest("hex");
  return {
    "/pony/small/resolve/main/tokenizer.json": "{}",
    "/pony/small/resolve/main/tokenizer_config.json": "{}",
    "/pony/small/resolve/main/onnx/model.onnx": (_, response) =>
      void response.writeHead(302, { location: "/store", "x-linked-etag": `"${checksum}"` }).end(),
    "/store": served,
  };
}

test("a model is downloaded once, with progress, whatever CAIRN_OUTBOUND allows", async () => {
  vi.stubEnv("CAIRN_OUTBOUND", "public");
  const { requests } = await hub("pony/small", smallModel("weights"));
  const seen: number[] = [];
  const files = unwrap(await obtainModel({ onProgress: (bytes) => seen.push(bytes) }));
  expect([fs.readFileSync(files.weights, "utf8"), seen.at(-1)]).toEqual(["weights", 7]);
  requests.length = 0;
  expect(unwrap(await obtainModel())).toEqual(files);
  expect(requests).toEqual([]);
});

test.each<[string, Route, RegExp]>([
  ["altered", "altered", /wrong checksum/],
  ["refused", answer(403), /answered 403/],
  ["cut short", (_, response) => void response.writeHead(200).write("wei", () => response.destroy()), /./],
])("weights that are %s are not kept, and the next try mends it", async (_, served, cause) => {
  const { routes } = await hub("pony/small", smallModel(served));
  expect(await obtainModel()).toMatchObject({ ok: false, message: expect.stringMatching(cause) });
  expect(cachedFiles().sort()).toEqual(["tokenizer.json", "tokenizer_config.json"]);
  routes["/store"] = "weights";
  expect((await obtainModel()).ok).toBe(true);
});

test("the default model must have the checksums that Cairn knows", async () => {
  await hub("", { "*": "{}" });
  expect(await obtainModel()).toMatchObject({ ok: false, message: expect.stringMatching(/wrong checksum/) });
  expect(cachedFiles()).toEqual([]);
});
