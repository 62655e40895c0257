import { released } from "@/lib/index/taxonomy/support-status";
import { ok, type Result } from "@/lib/platform/result";
import { parseFilters, type Filters } from "@/lib/search/filters";
import { currentAddress, currentView } from "./request";

interface Versions {
  /** Django's releases, newest first. */
  versions: string[];
  /** The one that the address names as the reader's. Empty if it asks for any. */
  inAddress?: string;
}

export async function currentVersions(): Promise<Versions> {
  const [{ searchParams }, { taxonomy, now }] = await Promise.all([currentAddress(), currentView()]);
  const versions = released(taxonomy.django, now).map(({ version }) => version);
  return { versions, inAddress: ["", ...versions].find((version) => version === searchParams.get("using")) };
}

/** A version in the address that Django has neither released nor planned. */
export async function unknownVersion(): Promise<string | undefined> {
  const [{ searchParams }, { taxonomy }] = await Promise.all([currentAddress(), currentView()]);
  const using = searchParams.get("using") || undefined;
  return taxonomy.django.some(({ version }) => version === using) ? undefined : using;
}

/** The filters in the address, less an unknown version. */
export async function currentFilters(): Promise<Result<Filters>> {
  const parsed = parseFilters((await currentAddress()).searchParams);
  return parsed.ok && (await unknownVersion()) ? ok({ ...parsed.value, using: undefined }) : parsed;
}
