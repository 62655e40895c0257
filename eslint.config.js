import nextPlugin from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const FRAMEWORKS = ["next", "next/*", "next-auth", "react", "react-*", "inngest", "inngest/*"];
const ENTRY_POINTS = ["@/app/*", "@/cli/*", "@/inngest/*", "@/components/*"];
const ALL_OF_LIB = ["@/lib/*", "!@/lib/result", "!@/lib/vocabulary"];
const DATABASE = ["@/db/*", "drizzle-orm", "drizzle-orm/*", "postgres"];
const INPUT_OUTPUT = ["node:fs", "node:fs/*", "node:http", "node:https", "node:net", "node:dns"];

/** One rung of the layer rule: imports point one way, from entry points to services to the base. */
function layer(files, forbidden, { allowTypeImports = false } = {}) {
  const patterns = [
    { group: forbidden, allowTypeImports, message: "That crosses a layer: see docs/architecture.md." },
    { regex: "^(\\.\\./)+(app|cli|inngest|components|lib|db)/", message: "Import other layers through @/." },
  ];
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

const BELOW_ENTRY_POINTS = [...FRAMEWORKS.map((name) => `/${name}`), ...ENTRY_POINTS];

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
    files: ["app/**", "components/**"],
    extends: [nextPlugin.configs.recommended, reactHooks.configs.flat.recommended],
    // Plain links, on purpose: see docs/architecture.md.
    rules: { "@next/next/no-html-link-for-pages": "off" },
  },
  layer(["lib/**"], BELOW_ENTRY_POINTS),
  layer(
    ["lib/feeds/**", "lib/analysis/**"],
    [...BELOW_ENTRY_POINTS, ...DATABASE, ...INPUT_OUTPUT, ...ALL_OF_LIB, "!@/lib/feeds", "!@/lib/analysis"],
  ),
  layer(["lib/platform/**"], [...BELOW_ENTRY_POINTS, ...DATABASE, ...ALL_OF_LIB, "!@/lib/platform"]),
  layer(["db/**"], [...BELOW_ENTRY_POINTS, ...ALL_OF_LIB, "!@/lib/platform", "!@/lib/analysis"]),
  layer(["components/**"], [...DATABASE, "@/app/*", "@/cli/*", "@/inngest/*"], { allowTypeImports: true }),
  layer(["app/**", "inngest/**"], [...DATABASE, "@/cli/*"], { allowTypeImports: true }),
);
