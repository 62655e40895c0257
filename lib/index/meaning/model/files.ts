import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { settings } from "@/lib/platform/settings";

export const DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2";
export const DEFAULT_WEIGHTS_CHECKSUM = "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1";
export const TOKENIZER_FILES = ["tokenizer.json", "tokenizer_config.json"];
/** Where a model may keep its weights, the smallest first. */
export const WEIGHTS_FILES = [
  "onnx/model_quantized.onnx",
  "onnx/model.onnx",
  "model_quantized.onnx",
  "model.onnx",
];

const HUB_NAME = /^\w[\w.-]*\/\w[\w.-]*$/;

export interface ModelPlace {
  name: string;
  folder: string;
  /** Whether Cairn downloads it into that folder, or the operator has put it there. */
  onHub: boolean;
}

export interface ModelFiles {
  folder: string;
  weights: string;
}

/** The model that `CAIRN_MODEL` asks for, unless that is `off`. */
export function chosenModel(): ModelPlace | undefined {
  const name = settings().CAIRN_MODEL ?? DEFAULT_MODEL;
  if (name.toLowerCase() === "off") return undefined;
  return HUB_NAME.test(name) && !fs.existsSync(name)
    ? { name, folder: path.join(cacheFolder(), "models", name), onHub: true }
    : { name, folder: path.resolve(name), onHub: false };
}

/** Its files, if they are all there. */
export function filesOf({ folder }: ModelPlace): ModelFiles | undefined {
  const has = (name: string): boolean => fs.existsSync(path.join(folder, name));
  const weights = WEIGHTS_FILES.find(has);
  return weights && TOKENIZER_FILES.every(has) ? { folder, weights: path.join(folder, weights) } : undefined;
}

const checksums = new Map<string, string>();

/** A file's SHA-256. That of its weights tells one model from another, wherever it is kept. */
export async function checksumOf(file: string): Promise<string> {
  const { ino, size, mtimeMs } = fs.statSync(file);
  const version = [file, ino, size, mtimeMs].join();
  const known = checksums.get(version);
  if (known) return known;
  const hash = createHash("sha256");
  await pipeline(fs.createReadStream(file), hash);
  const checksum = hash.digest("hex");
  checksums.set(version, checksum);
  return checksum;
}

export function cacheFolder(): string {
  return path.join(usersCache(), "django-cairn");
}

function usersCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(os.homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}
