import { setTimeout as sleep } from "node:timers/promises";
import { causeOf } from "@/lib/platform/log";
import { fail, ok, type Result } from "@/lib/platform/result";
import { MINUTE, SECOND } from "@/lib/platform/time";
import type { Vector } from "../vector";
import { downloadModel, type DownloadWatcher } from "./download";
import { Embedder } from "./embedder";
import { checksumOf, chosenModel, filesOf, type ModelFiles } from "./files";

/** A search goes on by words alone rather than wait longer. */
const PATIENCE_MS = 2 * SECOND;
const RESTART_MS = MINUTE;

/** What a reader's words mean. */
export interface Question {
  vector: Vector;
  /** The checksum of the model. Only vectors of one model can be compared. */
  model: string;
}

interface Running {
  embedder: Embedder;
  ready: Promise<string>;
}

interface State {
  running?: Running;
  /** Why the chosen model is not in use. */
  trouble?: string;
  restartAt?: number;
}

// The server and each of Next.js's bundles have their own copy of this module, but share one model.
const state = ((globalThis as { cairnModel?: State }).cairnModel ??= {});

/** The chosen model's files, downloaded if need be. */
export async function obtainModel(watcher?: DownloadWatcher): Promise<Result<ModelFiles, "off" | "missing">> {
  const model = chosenModel();
  if (!model) return fail("off", "CAIRN_MODEL is off.");
  try {
    if (model.onHub) await downloadModel(model, watcher);
  } catch (error) {
    return fail("missing", `The model ${model.name} could not be downloaded: ${causeOf(error)}.`);
  }
  const files = filesOf(model);
  if (files) return ok(files);
  const needed = "tokenizer.json, tokenizer_config.json and onnx/model.onnx";
  return fail("missing", `CAIRN_MODEL names ${model.folder}, which is not a folder with ${needed}.`);
}

/** Gets the model and starts it, so that the first search need not. Gives the trouble, if there is any. */
export async function prepareModel(watcher?: DownloadWatcher): Promise<string | undefined> {
  const files = await obtainModel(watcher);
  if (files.ok) await ask(files.value, "");
  else state.trouble = files.code === "off" ? undefined : files.message;
  return state.trouble;
}

export function modelTrouble(): string | undefined {
  return state.trouble;
}

/** Gives nothing where there is no working model. It never downloads one. */
export async function readQuestion(text: string): Promise<Question | undefined> {
  const model = chosenModel();
  if (!model || Date.now() < (state.restartAt ?? 0)) return undefined;
  const inUse = state.running?.embedder.files;
  const files = inUse?.folder === model.folder ? inUse : filesOf(model);
  return files && Promise.race([ask(files, text), sleep(PATIENCE_MS, undefined, { ref: false })]);
}

function start(files: ModelFiles): Running {
  state.running?.embedder.close();
  return (state.running = { embedder: new Embedder(files), ready: checksumOf(files.weights) });
}

async function ask(files: ModelFiles, text: string): Promise<Question | undefined> {
  const running = state.running?.embedder.files.folder === files.folder ? state.running : start(files);
  const { embedder, ready } = running;
  try {
    const model = await ready;
    const vector = await embedder.embed(text);
    state.trouble = state.restartAt = undefined;
    return { vector, model };
  } catch (error) {
    if (state.running !== running) return undefined;
    embedder.close();
    state.running = undefined;
    state.trouble = `The model in ${files.folder} could not be run: ${causeOf(error)}`;
    state.restartAt = Date.now() + RESTART_MS;
    return undefined;
  }
}
