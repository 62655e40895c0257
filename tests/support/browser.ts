import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import bundled from "@sparticuz/chromium";
import { chromium } from "playwright";

/** Playwright's own browser, one on PATH, or on Linux the one that npm installs. */
export async function findBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = ["chromium", "google-chrome"].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const installed = [chromium.executablePath(), ...onPath].find((file) => fs.existsSync(file));
  if (installed) return installed;
  if (process.platform === "linux" && process.arch === "x64") return bundled.executablePath();
  execFileSync("npx", ["playwright", "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}
