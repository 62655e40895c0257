import fs from "node:fs";
import path from "node:path";
import { EnvHttpProxyAgent, fetch, type Dispatcher } from "undici";
import { settings } from "@/lib/platform/settings";
import { SECOND } from "@/lib/platform/time";
import { writeWhole } from "@/lib/platform/whole-file";
import {
  checksumOf,
  DEFAULT_MODEL,
  DEFAULT_WEIGHTS_CHECKSUM,
  filesOf,
  TOKENIZER_FILES,
  WEIGHTS_FILES,
  type ModelPlace,
} from "./files";

/** By checksum and not by revision, since a mirror may serve only the main branch. */
const DEFAULT_CHECKSUMS: Record<string, string> = {
  "tokenizer.json": "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0",
  "tokenizer_config.json": "9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3",
  "onnx/model_quantized.onnx": DEFAULT_WEIGHTS_CHECKSUM,
};
const PATIENCE_MS = 20 * SECOND;
const MAX_FILE_BYTES = 2 ** 30;

export interface DownloadWatcher {
  onStart?: (model: string) => void;
  /** Of the weights, which are nearly all of it. */
  onProgress?: (bytes: number, total?: number) => void;
  onEnd?: () => void;
}

/** Downloads what the cache lacks of a model, or has damaged. `CAIRN_OUTBOUND` does not apply. */
export async function downloadModel(model: ModelPlace, watcher: DownloadWatcher = {}): Promise<void> {
  const isDefault = model.name === DEFAULT_MODEL;
  if (isDefault ? await keepIntactFiles(model.folder) : filesOf(model)) return;
  watcher.onStart?.(model.name);
  const dispatcher = new EnvHttpProxyAgent({ headersTimeout: PATIENCE_MS, bodyTimeout: PATIENCE_MS });
  try {
    for (const names of [...TOKENIZER_FILES.map((name) => [name]), WEIGHTS_FILES]) {
      if (names.some((name) => fs.existsSync(path.join(model.folder, name)))) continue;
      const wanted = isDefault ? names.slice(0, 1) : names;
      const { name, url, checksum } = await findOnHub(model.name, wanted, dispatcher);
      await save(
        { url, dispatcher, checksum: isDefault ? DEFAULT_CHECKSUMS[name] : checksum },
        path.join(model.folder, name),
        names === WEIGHTS_FILES ? watcher.onProgress : undefined,
      );
    }
    watcher.onEnd?.();
  } finally {
    await dispatcher.destroy();
  }
}

/** Deletes those of the default model's files that have changed, and says whether all remain. */
async function keepIntactFiles(folder: string): Promise<boolean> {
  let whole = true;
  for (const [name, checksum] of Object.entries(DEFAULT_CHECKSUMS)) {
    const file = path.join(folder, name);
    const exists = fs.existsSync(file);
    if (exists && (await checksumOf(file)) === checksum) continue;
    if (exists) fs.rmSync(file, { force: true });
    whole = false;
  }
  return whole;
}

/** The first of these files that the model has. The hub gives a large file's SHA-256 as its ETag. */
async function findOnHub(model: string, names: string[], dispatcher: Dispatcher) {
  const hub = settings().HF_ENDPOINT.replace(/\/$/, "");
  for (const name of names) {
    const url = `${hub}/${model}/resolve/main/${name}`;
    const { status, headers } = await fetch(url, { method: "HEAD", redirect: "manual", dispatcher });
    if (status === 404) continue;
    if (status >= 400) throw new Error(`${new URL(hub).host} answered ${status}`);
    const tag = headers.get("x-linked-etag") ?? headers.get("etag") ?? "";
    return { name, url, checksum: /\b[0-9a-f]{64}\b/.exec(tag)?.[0] };
  }
  throw new Error(`${new URL(hub).host} has no ${names[0]} for it`);
}

/** Renamed into place once it is checked, so that no process ever reads a part of it. */
async function save(
  { url, dispatcher, checksum }: { url: string; dispatcher: Dispatcher; checksum?: string },
  file: string,
  onProgress: DownloadWatcher["onProgress"],
): Promise<void> {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const { ok, status, headers, body } = await fetch(url, { dispatcher });
  if (!ok || !body) throw new Error(`${new URL(url).host} answered ${status}`);
  const total = Number(headers.get("content-length")) || undefined;
  async function* counted(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let bytes = 0;
    for await (const chunk of chunks) {
      bytes += chunk.length;
      if (bytes > MAX_FILE_BYTES) throw new Error(`${path.basename(file)} is larger than 1 GiB`);
      onProgress?.(bytes, total);
      yield chunk;
    }
  }
  await writeWhole(file, async (partial) => {
    await fs.promises.writeFile(partial, counted(body));
    if (checksum && (await checksumOf(partial)) !== checksum)
      throw new Error(`${path.basename(file)} has the wrong checksum`);
  });
}
