import { compareVersions } from "./version-order";

const OLDEST_ONLINE = "1.8";
const STABLE_PAGE = /^(https:\/\/docs\.djangoproject\.com\/[a-z-]+\/)stable\/([^#?]*)(.*)$/;

export function docsUrl(path: string): string {
  return `https://docs.djangoproject.com/en/stable/${path}`;
}

/** The page that a link to the current documentation leads to: "topics/async/". */
export function docsPathOf(url: string): string | undefined {
  return STABLE_PAGE.exec(url)?.[2];
}

/** The feature release that a page of release notes belongs to. */
export function releaseOfNotes(path: string): string | undefined {
  return /^releases\/(\d+(?:\.\d+)?)/.exec(path)?.[1];
}

/** A link to the current documentation, opened at another version unless the page came later. Others are unchanged. */
export function atVersion(url: string, version: string, arrivedIn?: string): string {
  const [, root, path = "", rest] = STABLE_PAGE.exec(url) ?? [];
  const firsts = [OLDEST_ONLINE, releaseOfNotes(path) ?? arrivedIn ?? version];
  return root && firsts.every((first) => compareVersions(first, version) <= 0)
    ? `${root}${version}/${path}${rest}`
    : url;
}

const NOTES_HEADINGS = {
  added: "what-s-new-in-django",
  incompatible: "backwards-incompatible-changes-in",
  deprecated: "features-deprecated-in",
  removed: "features-removed-in",
};
export type NotesSection = keyof typeof NOTES_HEADINGS;

/** Earlier notes list removals among the incompatible changes. */
const FIRST_WITH_REMOVALS = "1.7";

/** Where the plans for a release stand until it has notes. */
export const DEPRECATION_TIMELINE = "https://docs.djangoproject.com/en/dev/internals/deprecation/";

/** The section of a release's notes that lists one kind of change. */
export function notesSectionUrl(version: string, kind: NotesSection): string {
  const isEarly = kind === "removed" && compareVersions(version, FIRST_WITH_REMOVALS) < 0;
  return docsUrl(
    `releases/${version}/#${NOTES_HEADINGS[isEarly ? "incompatible" : kind]}-${version.replace(".", "-")}`,
  );
}
