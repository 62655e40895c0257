import os from "node:os";
import path from "node:path";
import { settings } from "./settings";

export const ROOT_DATA_DIR = "/var/lib/django-cairn";

export function dataDir(): string {
  return path.resolve(/* turbopackIgnore: true */ settings().CAIRN_DATA_DIR ?? defaultDataDir());
}

function defaultDataDir(): string {
  if (process.getuid?.() === 0) return ROOT_DATA_DIR;
  const platformDefault =
    process.platform === "darwin" ? ["Library", "Application Support"] : [".local", "share"];
  const base = process.env.XDG_DATA_HOME || process.env.LOCALAPPDATA;
  return path.join(
    /* turbopackIgnore: true */ base || path.join(os.homedir(), ...platformDefault),
    "django-cairn",
  );
}
