import { fail, type Failure } from "@/lib/platform/result";
import { MAX_ENTRIES, MAX_NESTING } from "../limits";

export function cutOff(): Failure<"truncated"> {
  return fail("truncated", "The document is cut off: it ends before it is complete.");
}

export function notAFeed(): Failure<"not_a_feed"> {
  return fail("not_a_feed", "This is not a feed: it is neither RSS, Atom nor JSON Feed.");
}

export function tooDeep(): Failure<"unsafe"> {
  return fail("unsafe", `The document is nested too deeply: the limit is ${MAX_NESTING} levels.`);
}

export function tooManyEntries(): Failure<"too_large"> {
  return fail("too_large", `The document has too many entries: the limit is ${MAX_ENTRIES}.`);
}
