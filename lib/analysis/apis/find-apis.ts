import { indexBySign } from "@/lib/analysis/apis/find-use";
import { type Listing, readListing } from "@/lib/analysis/apis/listing";
import {
  findRemarks,
  isComparison,
  isDatedIn,
  isHindsight,
  isNamedIn,
  isUpgradeGuide,
  warnsAgainst,
} from "@/lib/analysis/apis/moving-off";
import { ADDED_APIS } from "@/lib/analysis/catalogue/added-apis";
import { REMOVED_APIS } from "@/lib/analysis/catalogue/removed-apis";
import type { AddedApiUse, Analysis, Post, RemovedApiUse } from "@/lib/analysis/types";
import type { Words } from "@/lib/analysis/words";

const removedNamedIn = indexBySign(REMOVED_APIS);
const addedNamedIn = indexBySign(ADDED_APIS);

const OTHER_FRAMEWORKS = [
  "flask",
  "fastapi",
  "pyramid",
  "tornado",
  "bottle",
  "sqlalchemy",
  "aiohttp",
  "peewee",
  "werkzeug",
  "starlette",
  "litestar",
  "sanic",
];

/** The removed and the newer Django APIs that a post's code relies on. */
export function findApis(post: Post, words: Words): Pick<Analysis, "removedApis" | "addedApis"> {
  const listing = readListing(post);
  if (listing.identifiers.size === 0 || isForeign(words, listing)) return { removedApis: [], addedApis: [] };
  return { removedApis: findRemoved(post, listing), addedApis: findAdded(listing) };
}

/** Whether the code is another framework's, by its imports or by the post's title and tags. */
function isForeign({ spelled: { title, tags } }: Words, { identifiers }: Listing): boolean {
  if (identifiers.has("django")) return false;
  const heading = new Set([...title, ...tags]);
  return OTHER_FRAMEWORKS.some(
    (name) => identifiers.has(name) || (heading.has(name) && !heading.has("django")),
  );
}

/** A false warning is worse than a missed one: any sign that the author knows better withdraws it. */
function findRemoved(post: Post, listing: Listing): RemovedApiUse[] {
  const isWarning = remember(warnsAgainst);
  let whole: string | undefined;
  let remarks: string | undefined;
  return removedNamedIn(listing).flatMap(({ api, deprecatedIn, removedIn, useInstead, sign, detector }) => {
    const evidence = detector.findUse(
      listing,
      ({ paragraph, source }) =>
        paragraph === null || !(isWarning(paragraph) || isHindsight(post, removedIn, source)),
    );
    if (evidence === null || isUpgradeGuide(post, deprecatedIn ?? removedIn)) return [];
    whole ??= [post.title, post.description, post.text, ...post.code].join("\n");
    remarks ??= findRemarks(whole);
    if (sign.successor?.test(whole) || sign.successor?.test(listing.code)) return [];
    if (sign.after?.test(whole) && isComparison(whole)) return [];
    if (isDatedIn(remarks, removedIn)) return [];
    return isNamedIn(remarks, sign, detector.pattern) ? [] : [{ api, removedIn, useInstead, evidence }];
  });
}

/** A paragraph is read once, however many spans of code it holds. */
function remember(test: (paragraph: string) => boolean): (paragraph: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (paragraph) => {
    const verdict = verdicts.get(paragraph) ?? test(paragraph);
    verdicts.set(paragraph, verdict);
    return verdict;
  };
}

function findAdded(listing: Listing): AddedApiUse[] {
  return addedNamedIn(listing).flatMap(({ api, addedIn, detector }) => {
    const evidence = detector.findUse(listing);
    return evidence === null ? [] : [{ api, addedIn, evidence }];
  });
}
