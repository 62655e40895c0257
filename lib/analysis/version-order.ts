/** A number that sorts like the version: 1.9 < 1.10 < 6.2 < 2028. */
export function versionRank(version: string): number {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major * 100 + minor;
}

export function compareVersions(a: string, b: string): number {
  return versionRank(a) - versionRank(b);
}
