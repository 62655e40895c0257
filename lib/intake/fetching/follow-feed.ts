import { db } from "@/db/connection";
import type { Source } from "@/db/schema";
import { ok } from "@/lib/platform/result";
import { findSource } from "../sources/create";
import { isDueWhole, pull, type Pull, type Pulled } from "./pull-feed";
import { relocate, wronglyLeft } from "./relocate";
import type { Attempt } from "./request";
import { sum } from "./tally";

/** Pulls a source's feed from its address, or from wherever it turns out to be. */
export async function pullWherever(source: Source, attempt: Attempt): Promise<Pull> {
  const pulled = await pull(source, source.url, attempt);
  if (!pulled.ok) {
    const url = await relocate(source, pulled);
    return url ? pull(source, url, attempt) : pulled;
  }
  const { successor, state } = pulled.value;
  // Two feeds that name each other would swap at every fetch.
  if (successor && !(await findSource(db(), successor)))
    return moveOn(source, pulled.value, successor, attempt);
  const former =
    isDueWhole(source, attempt.now) && (await wronglyLeft(source, state.feedTitle ?? "", attempt));
  return former ? moveOn(source, pulled.value, former, attempt, true) : pulled;
}

/** A feed that works is left only for another that does. */
async function moveOn(
  source: Source,
  here: Pulled,
  url: string,
  attempt: Attempt,
  isReturn = false,
): Promise<Pull> {
  const there = await pull({ ...source, ...here.state }, url, attempt);
  if (!there.ok) return "change" in there ? there : ok(here);
  return ok({ ...there.value, tally: sum(here.tally, there.value.tally), isReturn });
}
