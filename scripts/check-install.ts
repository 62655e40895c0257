// Installs the package outside the checkout in each way that people do, and tries it out.
// Git installs take the last commit, and each builds the site. Name ways to check only those.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { tryOut, type User } from "./try-out";

const WAYS = ["tarball-global", "tarball-project", "git-global", "git-project"];
const NOBODY: User = { uid: 65534, gid: 65534 };
const NOT_SHIPPED = /^(\.env|\.next\/(cache|dev)|app|cli|lib|tests)(\/|$)|\.map$/;

const checkout = path.dirname(import.meta.dirname);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "cairn install "));

function npm(cwd: string, ...args: string[]): string {
  // As from a shell, not with the settings of the `npm run` that started this.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache))/.test(name),
  );
  const env = Object.fromEntries(inherited) as NodeJS.ProcessEnv;
  return execFileSync("npm", [...args, "--loglevel=error"], { cwd, env, encoding: "utf8" });
}

function pack(): string {
  type Packed = [{ filename: string; size: number; files: { path: string }[] }];
  const report = npm(checkout, "pack", "--json", "--pack-destination", scratch);
  const [{ filename, size, files }] = JSON.parse(report) as Packed;
  assert.deepEqual(
    files.map((file) => file.path).filter((name) => NOT_SHIPPED.test(name)),
    [],
  );
  console.log(`Packed ${files.length} files in ${(size / 2 ** 20).toFixed(1)} MiB.`);
  return path.join(scratch, filename);
}

/** Gives the path of the installed command. */
function install(spec: string, folder: string, global: boolean): string {
  fs.mkdirSync(folder);
  if (global) {
    npm(scratch, "install", "--global", "--prefix", folder, spec);
    return path.join(folder, "bin", "cairn");
  }
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  npm(folder, "install", spec);
  return path.join(folder, "node_modules", ".bin", "cairn");
}

async function check(way: string, spec: string): Promise<void> {
  const folder = path.join(scratch, way);
  const command = install(spec, folder, way.endsWith("global"));
  if (process.getuid?.() === 0) {
    await tryOut(command, path.join(scratch, `${way} as nobody`), NOBODY);
    await tryOut(command, path.join(scratch, `${way} as root`), {});
    console.log(`${way}: works for root, and for a user who cannot write to it.`);
  } else {
    execFileSync("chmod", ["-R", "a-w", folder]);
    await tryOut(command, path.join(scratch, `${way} home`), {}).finally(() =>
      execFileSync("chmod", ["-R", "u+w", folder]),
    );
    console.log(`${way}: works for a user who cannot write to it. Run this as root to check root too.`);
  }
  fs.rmSync(folder, { recursive: true });
}

try {
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : WAYS;
  assert(
    wanted.every((way) => WAYS.includes(way)),
    `The ways are ${WAYS.join(", ")}.`,
  );
  fs.chmodSync(scratch, 0o755);
  let tarball: string | undefined;
  for (const way of wanted) {
    await check(way, way.startsWith("git") ? `git+${pathToFileURL(checkout).href}` : (tarball ??= pack()));
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
