import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    env: {
      CAIRN_OUTBOUND: "127.0.0.0/8",
      CAIRN_CRAWL_DELAY_MS: "0",
      CAIRN_LOG: "silent",
      CAIRN_MODEL: "off",
      CAIRN_TEST_MODEL: process.env.CAIRN_MODEL ?? "",
    },
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["tests/unit/**/*.test.ts"], isolate: false } },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["tests/integration/**/*.test.ts"],
          globalSetup: "tests/support/global-setup.ts",
        },
      },
    ],
  },
});
