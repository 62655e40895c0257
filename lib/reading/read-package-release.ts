// A project's page in PyPI's JSON API.
import { compare } from "@renovatebot/pep440";
import { z } from "zod";
import { decode } from "./decode";
import { isVersion } from "./dependencies/constraints";

const DECLARED = /^Framework :: Django :: (\d{1,2}\.\d{1,2}|\d{4})$/;

const page = z.object({
  info: z.object({ version: z.string().refine(isVersion), classifiers: z.array(z.string()).nullish() }),
  urls: z.array(z.object({ upload_time_iso_8601: z.string().nullish() })).nullish(),
});

export interface PackageRelease {
  version: string;
  released: Date | null;
  /** The releases of Django that its classifiers name, the oldest first. */
  django: string[];
}

export function readPackageRelease(bytes: Uint8Array): PackageRelease | null {
  try {
    const { info, urls } = page.parse(JSON.parse(decode({ bytes })));
    const uploads = (urls ?? []).map((file) => Date.parse(file.upload_time_iso_8601 ?? "")).filter(Boolean);
    const declared = (info.classifiers ?? []).flatMap((classifier) => DECLARED.exec(classifier)?.[1] ?? []);
    return {
      version: info.version,
      released: uploads.length > 0 ? new Date(Math.min(...uploads)) : null,
      django: [...new Set(declared)].sort(compare),
    };
  } catch {
    return null;
  }
}
