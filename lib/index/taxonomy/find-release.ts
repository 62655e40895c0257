import type { Release } from "@/db/schema";
import { failField, ok, type Result } from "@/lib/platform/result";
import { featureRelease, isVersion } from "@/lib/reading/dependencies/constraints";
import type { Taxonomy } from "./read";

/** The feature release that a parameter names, as "5.2", "5.2.7" or "Django 5.2". */
export function findRelease(parameter: string, given: string, { django }: Taxonomy): Result<Release> {
  const wanted = given.trim().replace(/^django[ =]*|\.[x*]$/gi, "");
  const release = isVersion(wanted) && django.find(({ version }) => version === featureRelease(wanted));
  return release
    ? ok(release)
    : failField(parameter, `The parameter "${parameter}" is not a Django feature release, such as 5.2.`);
}
