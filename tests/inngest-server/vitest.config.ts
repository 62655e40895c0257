import path from "node:path";
import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  resolve: usual.resolve,
  test: {
    root: path.resolve(import.meta.dirname, "../.."),
    env: usual.test?.env,
    include: ["tests/inngest-server/*.test.ts"],
    globalSetup: "tests/support/global-setup.ts",
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
