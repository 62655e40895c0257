import type { GuidedLevel } from "@/lib/platform/vocabulary";
import { docsPathOf } from "../django-docs";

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
  const page = docsPathOf(url);
  if (page === undefined) return null;
  if (TUTORIAL.test(page) || FOR_BEGINNERS.has(page)) return "beginner";
  return FOR_EXPERTS.has(page) ? "expert" : "intermediate";
}
