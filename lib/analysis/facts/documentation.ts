import type { GuidedLevel } from "@/lib/platform/vocabulary";
import { compareVersions } from "../version-order";

const FEATURE_ARRIVED = {
  "topics/db/aggregation/": "1.1",
  "topics/db/search/": "1.10",
  "topics/db/multi-db/": "1.2",
  "topics/db/fetch-modes/": "6.1",
  "topics/migrations/": "1.7",
  "howto/writing-migrations/": "1.7",
  "topics/class-based-views/": "1.3",
  "topics/async/": "3.0",
  "howto/deployment/asgi/": "3.0",
  "topics/tasks/": "6.0",
  "topics/i18n/timezones/": "1.4",
  "topics/logging/": "1.3",
  "howto/static-files/": "1.3",
  "howto/csp/": "6.0",
  "howto/mailers-migration/": "6.1",
  "ref/contrib/messages/": "1.2",
};

/**
 * The manual is kept current and its pages have no dates. Dating each from the release that brought
 * its subject keeps them from all standing at the top of "newest".
 */
export function firstReleaseOf(path: string): string {
  return Object.entries(FEATURE_ARRIVED).find(([start]) => path.startsWith(start))?.[1] ?? "1.0";
}

export function docsUrl(path: string): string {
  return `https://docs.djangoproject.com/en/stable/${path}`;
}

/** Pages that are younger than their subjects. */
const PAGE_ARRIVED: Record<string, string> = {
  "intro/tutorial07/": "1.9",
  "intro/tutorial08/": "4.2",
  "howto/csrf/": "4.1",
};
const OLDEST_ONLINE = "1.8";
const STABLE_PAGE = /^(https:\/\/docs\.djangoproject\.com\/[a-z-]+\/)stable\/(.*)$/;

/** A link to the current documentation, opened at another version if that has the page. Others are unchanged. */
export function atVersion(url: string, version: string): string {
  const [, root, path = ""] = STABLE_PAGE.exec(url) ?? [];
  const page = path.replace(/[#?].*/, "");
  const arrived = /^releases\/(\d+(?:\.\d+)?)/.exec(page)?.[1] ?? PAGE_ARRIVED[page] ?? firstReleaseOf(page);
  const hasPage = [arrived, OLDEST_ONLINE].every((first) => compareVersions(first, version) <= 0);
  return root && hasPage ? `${root}${version}/${path}` : url;
}

const FOR_BEGINNERS = new Set(
  `topics/db/models/ topics/db/queries/ topics/http/urls/ topics/http/views/ topics/http/shortcuts/
  topics/class-based-views/intro/ topics/forms/ topics/templates/ topics/auth/ topics/auth/default/
  topics/testing/overview/ topics/settings/ topics/pagination/ howto/static-files/ howto/deployment/
  howto/deployment/checklist/ ref/templates/language/`.split(/\s+/),
);
const FOR_EXPERTS = new Set(
  `topics/db/multi-db/ topics/db/transactions/ topics/async/ howto/writing-migrations/
  howto/custom-model-fields/ howto/custom-lookups/`.split(/\s+/),
);
const TUTORIAL = /^intro\/(?:overview|install|tutorial)/;

/** The level of a page of the manual, whose few lines here could not show it. Null for anything else. */
export function levelOfPage(url: string): GuidedLevel | null {
  const page = STABLE_PAGE.exec(url)?.[2];
  if (page === undefined) return null;
  if (TUTORIAL.test(page) || FOR_BEGINNERS.has(page)) return "beginner";
  return FOR_EXPERTS.has(page) ? "expert" : "intermediate";
}
