import semver from "semver";
import { expect, test } from "vitest";
import lock from "@/package-lock.json";
import manifest from "@/package.json";

test("every release of Node that Cairn admits suits all that it runs on", () => {
  const packages = Object.entries<{ dev?: boolean; optional?: boolean; engines?: { node?: string } }>(
    lock.packages,
  );
  const stricter = packages.filter(
    ([, { dev, optional, engines }]) =>
      !dev && !optional && !semver.subset(manifest.engines.node, engines?.node ?? "*"),
  );
  expect(stricter.map(([name]) => name)).toEqual([]);
});
