import type { Command } from "commander";
import type { Source } from "@/db/schema";
import { approveSources } from "@/lib/curation/moderation/decide";
import { addSource } from "@/lib/intake/sources/add";
import { sourceCondition } from "@/lib/intake/sources/condition";
import { listSources } from "@/lib/intake/sources/inspect";
import type { Caller } from "@/lib/people/permissions";
import { batches } from "@/lib/platform/batches";
import { counted } from "@/lib/platform/plurals";
import { listFromDatabase, withDatabase } from "../database";
import { orExit, report } from "../output";

export function addSourceCommands(program: Command): void {
  const source = program.command("source").description("add, list and approve sources");
  source
    .command("add <url>")
    .description("add a feed, a page that advertises one, or the home page of a blog with none")
    .option("--approve", "approve it at once")
    .action((url: string, { approve }: { approve?: boolean }) =>
      withDatabase((caller) => add(caller, url, approve)),
    );
  source
    .command("list")
    .description("list every source")
    .action(() => listFromDatabase(list));
  source
    .command("approve [slug...]")
    .description("approve pending sources")
    .option("--starters", "all the starter sources")
    .action((slugs: string[], { starters }: { starters?: boolean }) =>
      withDatabase((caller) => approve(caller, slugs, starters)),
    );
}

/** The fields that scripts may rely on. */
function publicFields(source: Source): object {
  const { id, slug, title, url, siteUrl, type, kind, status, active, paused } = source;
  const { lastChecked, nextFetch, failures, lastError, holdReason } = source;
  const health = {
    condition: sourceCondition(source),
    lastChecked,
    nextFetch,
    failures,
    lastError,
    holdReason,
  };
  return { id, slug, title, url, siteUrl, type, kind, status, active, paused, ...health };
}

async function add(caller: Caller, url: string, approve?: boolean): Promise<void> {
  const { source, created, added, objection } = orExit(await addSource(caller, { url, approve }));
  const outcome = {
    approved:
      source.type === "site"
        ? "It is approved, and has no feed. A running site reads its pages shortly; so does: cairn archive"
        : `It is approved, with ${counted(added, "new post")}.`,
    pending: `It is pending. Approve it with: cairn source approve ${source.slug}`,
    declined: "It was declined. An admin can reopen it in /admin.",
  }[source.status];
  report({ ...publicFields(source), created, added, objection }, [
    `${created ? "Added" : "Already known:"} ${source.title} (${source.url})`,
    ...(objection ? [objection] : []),
    outcome,
  ]);
}

async function list(caller: Caller): Promise<void> {
  const sources = orExit(await listSources(caller));
  const width = Math.max(0, ...sources.map(({ slug }) => slug.length));
  const lines = sources.map(
    (source) => `${sourceCondition(source).padEnd(9)} ${source.slug.padEnd(width)}  ${source.url}`,
  );
  report(
    sources.map(publicFields),
    lines.length > 0 ? lines : ["No sources yet. Add one with: cairn source add <url>"],
  );
}

async function approve(caller: Caller, slugs: string[], starters?: boolean): Promise<void> {
  if (slugs.length === 0 && !starters) throw new Error("Name the sources to approve, or give --starters.");
  const pending = orExit(await listSources(caller, { state: "pending" }));
  const unknown = slugs.find((wanted) => !pending.some(({ slug }) => slug === wanted));
  if (unknown) throw new Error(`No pending source has the slug "${unknown}".`);

  const chosen = pending.filter(
    ({ slug, origin, objection }) => slugs.includes(slug) || (starters && origin === "starter" && !objection),
  );
  for (const batch of batches(chosen, 500))
    orExit(await approveSources(caller, { ids: batch.map(({ id }) => id) }));
  report({ approved: chosen.map(({ slug }) => slug) }, [
    `Approved ${counted(chosen.length, "source")}. A running site fetches them shortly; so does: cairn fetch`,
  ]);
}
