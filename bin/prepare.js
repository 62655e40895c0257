// Brings a checkout up to date. It runs before anything is installed, so it is plain JavaScript.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const packageRoot = path.dirname(import.meta.dirname);
export const COMMAND_BUNDLE = path.join(packageRoot, "dist", "cairn.js");

const SHARED_INPUTS = ["lib", "db", "package-lock.json", "tsconfig.json"];
const SITE_INPUTS = ["app", "components", "inngest", "next.config.ts", "postcss.config.js"];

/** An installed package comes built, and has no sources. */
const isCheckout = fs.existsSync(path.join(packageRoot, "cli"));

export async function prepareCommand() {
  await whenStale("node_modules/.cairn-stamp", ["package-lock.json"], () => {
    if (dependenciesMatchLock()) return;
    run("Installing dependencies", "npm", [
      "ci",
      "--include=dev",
      // An npm that is running us passes its own options down.
      "--no-global",
      "--location=project",
      "--no-dry-run",
      "--no-audit",
      "--no-fund",
      "--loglevel=error",
    ]);
  });
  await whenStale("dist/.cairn-stamp", ["cli", "bin", ...SHARED_INPUTS], bundleCommand);
}

export async function prepareSite() {
  await whenStale(".next/.cairn-stamp", [...SITE_INPUTS, ...SHARED_INPUTS], () => {
    run("Building the site, which takes about a minute", process.execPath, [
      "node_modules/next/dist/bin/next",
      "build",
    ]);
  });
}

/**
 * Runs a step unless its inputs are as they were when it last succeeded.
 * @param {string} stampFile
 * @param {string[]} inputs
 * @param {() => void | Promise<void>} step
 */
async function whenStale(stampFile, inputs, step) {
  if (!isCheckout) return;
  const stamp = path.join(packageRoot, stampFile);
  const digest = digestOf(inputs);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;
  // A step that is cut short leaves its output fit for no inputs at all.
  fs.rmSync(stamp, { force: true });
  await step();
  fs.writeFileSync(stamp, digest);
}

/** @param {string[]} inputs */
function digestOf(inputs) {
  const hash = createHash("sha1");
  /** @param {string} name */
  const add = (name) => {
    const file = path.join(packageRoot, name);
    const found = fs.statSync(file, { throwIfNoEntry: false });
    if (found?.isFile()) hash.update(name).update(fs.readFileSync(file));
    if (found?.isDirectory()) for (const child of fs.readdirSync(file).sort()) add(`${name}/${child}`);
  };
  inputs.forEach(add);
  return hash.digest("hex");
}

/** Whether npm has installed exactly the locked versions already, as it has after `npm install`. */
function dependenciesMatchLock() {
  /** @type {(name: string) => Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>} */
  const packagesIn = (name) => JSON.parse(fs.readFileSync(path.join(packageRoot, name), "utf8")).packages;
  if (!fs.existsSync(path.join(packageRoot, "node_modules/.package-lock.json"))) return false;
  const installed = packagesIn("node_modules/.package-lock.json");
  return Object.entries(packagesIn("package-lock.json")).every(
    ([name, { version, optional, devOptional }]) =>
      name === "" || (installed[name] ? installed[name].version === version : optional || devOptional),
  );
}

async function bundleCommand() {
  const { build, stop } = await import("esbuild");
  // Renamed into place, because another command may be starting from the old bundle.
  const partial = `${COMMAND_BUNDLE}.${process.pid}`;
  await build({
    absWorkingDir: packageRoot,
    entryPoints: ["cli/main.ts"],
    outfile: partial,
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["next"],
    // Bundled CommonJS packages still call `require` for Node's own modules.
    banner: { js: `const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);` },
  });
  fs.renameSync(partial, COMMAND_BUNDLE);
  await stop();
}

/**
 * Quiet unless it fails, and never on stdout, which may be a command's JSON.
 * @param {string} doing
 * @param {string} program
 * @param {string[]} args
 */
function run(doing, program, args) {
  console.error(`${doing}…`);
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    cwd: packageRoot,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
    shell: program === "npm" && process.platform === "win32",
    // Without `npm_package_resolved`, or an install would take itself for packing: see pack.js.
    env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", npm_package_resolved: "" },
  });
  if (status === 0) return;
  if (!signal) console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}
