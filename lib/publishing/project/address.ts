// A report's address is all that there is of a project: its packages' names and versions, deflated to fit.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { fail, ok, type Result } from "@/lib/platform/result";
import { isVersion } from "@/lib/reading/dependencies/constraints";
import type { Dependency, Project } from "@/lib/reading/dependencies/types";
import { MAX_DEPENDENCIES } from "@/lib/reading/limits";
import { normalisePackageName, PACKAGE_NAME } from "@/lib/reading/package-name";

/** Node takes 16 KiB of headers, the address among them. */
const MAX_PACKED_CHARS = 11_000;
const MAX_UNPACKED_BYTES = 200_000;
const DAMAGED = fail(
  "invalid",
  "This address is damaged or cut short. Copy all of it, or send the file again.",
);

/** Names and versions are apart, since each deflates better among its own kind. */
export function packPackages(packages: Dependency[]): string {
  const lines = [packages.map(({ name }) => name), packages.map(({ version }) => version ?? "")];
  return deflateRawSync(lines.map((line) => line.join(" ")).join("\n")).toString("base64url");
}

function unpackPackages(packed: string): Dependency[] | null {
  try {
    const text = inflateRawSync(Buffer.from(packed, "base64url"), { maxOutputLength: MAX_UNPACKED_BYTES });
    const [names = [], versions = []] = String(text)
      .split("\n")
      .map((line) => line.split(" "));
    const isSound =
      names.length === versions.length &&
      names.length <= MAX_DEPENDENCIES &&
      new Set(names).size === names.length &&
      names.every((name) => PACKAGE_NAME.test(name) && name === normalisePackageName(name)) &&
      versions.every((version) => !version || isVersion(version));
    return isSound ? names.map((name, at) => ({ name, version: versions[at] || null })) : null;
  } catch {
    return null;
  }
}

export function fitsInAddress({ packages }: Project): Result {
  return packPackages(packages).length <= MAX_PACKED_CHARS
    ? ok()
    : fail("too_large", "The file has too many packages for a report’s address to hold.");
}

export function queryOf({ django, python, packages }: Project, to?: string | null): string {
  const given = Object.entries({ django, python, to, p: packPackages(packages) });
  return String(new URLSearchParams(given.flatMap(([name, value]) => (value ? [[name, value]] : []))));
}

/** The same project, with the versions that the reader has given in `django` and `python`. */
export function withVersions(project: Project, query: URLSearchParams): Result<Project> {
  const chosen = { ...project };
  for (const name of ["django", "python"] as const) {
    const version = query.get(name)?.trim();
    if (version && !isVersion(version)) return fail("invalid", `The parameter "${name}" is not a version.`);
    chosen[name] = version || project[name];
  }
  return ok(chosen);
}

export function projectAt(query: URLSearchParams): Result<Project> {
  const packages = unpackPackages(query.get("p") ?? "");
  if (!packages) return DAMAGED;
  const django = packages.find(({ name }) => name === "django")?.version ?? null;
  return withVersions({ django, python: null, packages }, query);
}
