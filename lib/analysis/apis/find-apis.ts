import { ADDED_APIS } from "../facts/added-apis";
import { REMOVED_APIS } from "../facts/removed-apis";
import type { AddedApiUse, Analysis, Post, RemovedApiUse } from "../types";
import { splitWords } from "../words";
import { indexBySignature } from "./find-use";
import {
  findRemarks,
  isComparison,
  isDatedIn,
  isHindsight,
  isNamedIn,
  isUpgradeGuide,
  warnsAgainst,
} from "./migration-advice";
import { type PostCode, readPostCode } from "./post-code";

const removedNamedIn = indexBySignature(REMOVED_APIS);
const addedNamedIn = indexBySignature(ADDED_APIS);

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
export function findApis(post: Post): Pick<Analysis, "removedApis" | "addedApis"> {
  const postCode = readPostCode(post);
  if (postCode.identifiers.size === 0 || isForeign(post, postCode)) return { removedApis: [], addedApis: [] };
  return { removedApis: findRemoved(post, postCode), addedApis: findAdded(postCode) };
}

/** Whether the code is another framework's, by its imports or by the post's title and tags. */
function isForeign({ title, tags }: Post, { identifiers }: PostCode): boolean {
  if (identifiers.has("django")) return false;
  const heading = new Set(splitWords([title, ...tags].join(" ")));
  return OTHER_FRAMEWORKS.some(
    (name) => identifiers.has(name) || (heading.has(name) && !heading.has("django")),
  );
}

/** A false warning is worse than a missed one: any sign that the author knows better withdraws it. */
function findRemoved(post: Post, postCode: PostCode): RemovedApiUse[] {
  const isWarning = remember(warnsAgainst);
  let whole: string | undefined;
  let remarks: string | undefined;
  return removedNamedIn(postCode).flatMap(
    ({ api, deprecatedIn, removedIn, useInstead, signature, detector }) => {
      const evidence = detector.findUse(
        postCode,
        ({ paragraph, source }) =>
          paragraph === null || !(isWarning(paragraph) || isHindsight(post, removedIn, source)),
      );
      if (evidence === null || isUpgradeGuide(post, deprecatedIn ?? removedIn)) return [];
      whole ??= [post.title, post.description, post.text, ...post.code].join("\n");
      remarks ??= findRemarks(whole);
      if (signature.successor?.test(whole) || signature.successor?.test(postCode.code)) return [];
      if (signature.after?.test(whole) && isComparison(whole)) return [];
      if (isDatedIn(remarks, removedIn)) return [];
      return isNamedIn(remarks, signature, detector.pattern)
        ? []
        : [{ api, removedIn, useInstead, evidence }];
    },
  );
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

function findAdded(postCode: PostCode): AddedApiUse[] {
  return addedNamedIn(postCode).flatMap(({ api, addedIn, detector }) => {
    const evidence = detector.findUse(postCode);
    return evidence === null ? [] : [{ api, addedIn, evidence }];
  });
}
