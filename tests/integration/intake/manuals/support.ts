import { createHash } from "node:crypto";
import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { manualPlaces, manuals, manualSections } from "@/db/schema";
import { listManuals } from "@/lib/intake/manuals/list";
import { readDueManuals } from "@/lib/intake/manuals/read-due";
import { OPERATOR } from "@/lib/people/permissions";
import type { Files } from "@/tests/support/built-manuals";
import { NOW, unwrap } from "@/tests/support/factories";
import { serve } from "@/tests/support/servers";

export const operator = { actor: OPERATOR, now: NOW };
export const readManuals = (now = NOW) => readDueManuals(now, { toTheEnd: true });
export const listed = async () => unwrap(await listManuals(operator));

export function storedSections() {
  return db()
    .select({
      url: manuals.url,
      path: manualPlaces.path,
      prose: manualSections.prose,
      names: manualPlaces.names,
    })
    .from(manualPlaces)
    .innerJoin(manuals, eq(manuals.id, manualPlaces.manualId))
    .innerJoin(manualSections, eq(manualSections.id, manualPlaces.sectionId));
}

export const storedPaths = async () => [...new Set((await storedSections()).map(({ path }) => path))].sort();

/** A static host, with `files` under `folder`. They can be changed while it runs. */
export async function serveFiles(files: Files, folder = "/") {
  const server = await serve();
  server.routes["*"] = ({ url, headers }, response) => {
    const name = url!.startsWith(folder) ? url!.slice(folder.length).replace(/(?<=^|\/)$/, "index.html") : "";
    if (!files[name]) return void response.writeHead(404).end();
    const etag = `"${createHash("sha1").update(files[name]).digest("hex")}"`;
    if (headers["if-none-match"] === etag) return void response.writeHead(304).end();
    const type = name.endsWith(".html") ? "text/html" : "application/octet-stream";
    response.writeHead(200, { etag, "content-type": type }).end(files[name]);
  };
  return server;
}
