import nextPlugin from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";
import { noImportCycle } from "./scripts/no-import-cycle.js";

const FRAMEWORKS = ["next", "next/*", "next-auth", "react", "react-*", "inngest", "inngest/*"];
const ENTRY_POINTS = ["@/app/*", "@/cli/*", "@/inngest/*", "@/components/*"];
const DATABASE = ["@/db/*", "drizzle-orm", "drizzle-orm/*", "postgres"];
const INPUT_OUTPUT = [
  "node:fs",
  "node:fs/*",
  "node:http",
  "node:https",
  "node:net",
  "node:dns",
  "@/lib/platform/http/*",
];

/** The parts of lib/, from the bottom up. Each imports only those before it. */
const PARTS = [
  "platform",
  "reading",
  "analysis",
  "people",
  "index",
  "search",
  "intake",
  "curation",
  "publishing",
  "operations",
];
const FOLDERS = ["app", "cli", "inngest", "components", "lib", "db", ...PARTS];

/** One rung of the layer rule: imports point one way, from entry points to services to the base. */
function layer(files, forbidden, { allowTypeImports = false } = {}) {
  const patterns = [
    { group: forbidden, allowTypeImports, message: "That crosses a layer: see docs/architecture.md." },
    { regex: `^(\\.\\./)+(${FOLDERS.join("|")})/`, message: "Import other layers through @/." },
  ];
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

const BELOW_ENTRY_POINTS = [...FRAMEWORKS.map((name) => `/${name}`), ...ENTRY_POINTS];

/** All that a part of lib/ may not import. */
function above(part) {
  return [...BELOW_ENTRY_POINTS, ...PARTS.slice(PARTS.indexOf(part) + 1).map((name) => `@/lib/${name}/*`)];
}

export default defineConfig(
  globalIgnores([".next", "dist", "next-env.d.ts", "test-results"]),
  typescript.configs.recommended,
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["tests/**"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  {
    plugins: { cairn: { rules: { "no-import-cycle": noImportCycle } } },
    rules: { "cairn/no-import-cycle": "error" },
  },
  {
    files: ["app/**", "components/**"],
    extends: [nextPlugin.configs.recommended, reactHooks.configs.flat.recommended],
    // Plain links, on purpose: see docs/architecture.md.
    rules: { "@next/next/no-html-link-for-pages": "off" },
  },
  {
    files: ["lib/**"],
    ignores: PARTS.map((part) => `lib/${part}/**`),
    rules: {
      "no-restricted-syntax": ["error", { selector: "Program", message: "Put this in one of lib's parts." }],
    },
  },
  PARTS.map((part) => layer([`lib/${part}/**`], above(part))),
  layer(["lib/platform/**"], [...above("platform"), ...DATABASE]),
  layer(["lib/reading/**"], [...above("reading"), ...DATABASE, ...INPUT_OUTPUT]),
  layer(["lib/analysis/**"], [...above("analysis"), ...DATABASE, ...INPUT_OUTPUT]),
  layer(["db/**"], above("analysis")),
  layer(["components/**"], [...DATABASE, "@/app/*", "@/cli/*", "@/inngest/*"], { allowTypeImports: true }),
  layer(["app/**", "inngest/**"], [...DATABASE, "@/cli/*"], { allowTypeImports: true }),
);
