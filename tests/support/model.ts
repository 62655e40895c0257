import { afterEach, beforeEach, test, vi } from "vitest";
import { embedWaiting } from "@/lib/index/meaning/embed";
import { obtainModel, prepareModel } from "@/lib/index/meaning/model/site-model";
import { unwrap } from "./factories";

/** Other tests run with the model off. These take the developer's `CAIRN_MODEL`, or else the default. */
const chosen = process.env.CAIRN_TEST_MODEL ?? "";

vi.stubEnv("CAIRN_MODEL", chosen);
const model = await obtainModel();
vi.unstubAllEnvs();

export const modelFiles = () => unwrap(model);

export function useModel() {
  beforeEach(async () => {
    vi.stubEnv("CAIRN_MODEL", chosen);
    const trouble = model.ok && (await prepareModel());
    if (trouble) throw new Error(trouble);
  });
  afterEach(() => void vi.unstubAllEnvs());
}

/** Runs on the real model, or says by name that it was skipped, and why. */
export function testWithModel(name: string, body: () => Promise<void>) {
  if (!model.ok) process.stderr.write(`Skipped for want of the model: "${name}". ${model.message}\n`);
  test.skipIf(!model.ok)(name, body);
}

export const embedAll = () => embedWaiting(modelFiles());
