import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { GLOSSARY_LINES } from "../../search/text/glossary/entries";
import { fromBytes, toBytes, type Vector } from "../vector";
import type { Embedder } from "./embedder";
import { cacheFolder } from "./files";

/** A vector for each of `GLOSSARY_LINES`. They take some seconds to make, so they are kept beside the models. */
export async function glossaryVectors(embedder: Embedder, model: string): Promise<Vector[]> {
  const digest = createHash("sha256")
    .update([model, ...GLOSSARY_LINES].join("\n"))
    .digest("hex");
  const file = path.join(cacheFolder(), "glossaries", digest);
  const { length: width } = await embedder.embed("");
  const kept = await fs.readFile(file).catch(() => undefined);
  if (kept?.length === GLOSSARY_LINES.length * width)
    return GLOSSARY_LINES.map((_, at) => fromBytes(kept.subarray(at * width, (at + 1) * width)));

  const vectors = await Promise.all(GLOSSARY_LINES.map((line) => embedder.embed(line)));
  // A cache that cannot be written only makes the next start slower.
  await keep(file, Buffer.concat(vectors.map(toBytes))).catch(() => {});
  return vectors;
}

async function keep(file: string, bytes: Buffer): Promise<void> {
  const partial = `${file}.${randomUUID()}.part`;
  await fs.mkdir(path.dirname(file), { recursive: true });
  await fs.writeFile(partial, bytes);
  await fs.rename(partial, file);
}
