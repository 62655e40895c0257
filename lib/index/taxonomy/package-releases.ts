import { db } from "@/db/connection";
import { among } from "@/db/operators";
import { packageReleases } from "@/db/schema";
import { settings } from "@/lib/platform/settings";
import type { PackageRelease } from "@/lib/reading/read-package-release";

/** None without a package index, since nothing would keep them true. */
export async function newestReleases(names: string[]): Promise<Map<string, PackageRelease>> {
  if (!settings().CAIRN_PACKAGE_INDEX) return new Map();
  const rows = await db().select().from(packageReleases).where(among(packageReleases.name, names));
  return new Map(
    rows.flatMap(({ name, version, released, django }) =>
      version ? [[name, { version, released, django }]] : [],
    ),
  );
}
