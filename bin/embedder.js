// Runs the sentence model in the folder that it is given, for lib/index/meaning/model/embedder.ts.
// A process of its own, because the runtime is native code that blocks the thread it is called on.
import fs from "node:fs";
import path from "node:path";
import { Tokenizer } from "@huggingface/tokenizers";

/** Small sentence models are trained on no more. */
const MAX_TOKENS = 256;

/** @param {string} weightsFile @param {string} folder */
async function load(weightsFile, folder) {
  // Imported here, so that a platform which it does not support gets a message.
  const { default: runtime } = await import("onnxruntime-node");
  const { InferenceSession, Tensor } = runtime;
  /** @param {string} name */
  const json = (name) => JSON.parse(fs.readFileSync(path.join(folder, name), "utf8"));
  const tokenizer = new Tokenizer(json("tokenizer.json"), json("tokenizer_config.json"));
  const session = await InferenceSession.create(weightsFile, { intraOpNumThreads: 1, logSeverityLevel: 4 });

  /** One text at a time: a quantised model gives a text another vector in other company. @param {string} text */
  return async (text) => {
    /** @type {number[]} */
    const all = tokenizer.encode(text).ids;
    const ids = all.length > MAX_TOKENS ? [...all.slice(0, MAX_TOKENS - 1), ...all.slice(-1)] : all;
    const inputs = session.inputNames.map((name) => {
      const values = name === "input_ids" ? ids : ids.map(() => Number(name === "attention_mask"));
      return [name, new Tensor("int64", BigInt64Array.from(values, BigInt), [1, ids.length])];
    });
    const [output] = Object.values(await session.run(Object.fromEntries(inputs)));
    if (!output) throw new Error("The model gave no output.");
    return sumOfTokens(/** @type {Float32Array} */ (output.data), output.dims.at(-1) ?? 0);
  };
}

/** Mean pooling, but for its scale. @param {Float32Array} states @param {number} width */
function sumOfTokens(states, width) {
  const sum = new Float32Array(width);
  for (let at = 0; at < states.length; at++) sum[at % width] = (sum[at % width] ?? 0) + (states[at] ?? 0);
  return sum;
}

process.once("disconnect", () => process.exit(0));
// Ctrl-C reaches the whole process group, and it is the parent that decides when to stop.
process.on("SIGINT", () => {});

const [weightsFile = "", folder = ""] = process.argv.slice(2);
const loading = load(weightsFile, folder);
loading.catch(() => {});

/** @param {{ id: number, text: string }} request */
async function answer({ id, text }) {
  try {
    const embed = await loading;
    return { id, values: await embed(text) };
  } catch (error) {
    return { id, error: error instanceof Error ? error.message : String(error) };
  }
}

process.on("message", (request) => {
  void answer(/** @type {{ id: number, text: string }} */ (request)).then((reply) =>
    process.send?.(reply, () => {}),
  );
});
