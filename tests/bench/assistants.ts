import { setTimeout as sleep } from "node:timers/promises";
import { MAX_CHECKED_CHARS } from "@/lib/reading/limits";
import { THIS_TREE } from "@/tests/bench/baseline";
import { readUntil } from "@/tests/bench/busy";
import { withSite } from "@/tests/bench/cairn";
import { dataSet } from "@/tests/bench/data-set";
import { cachedLatency, flood, latencies, median, type Asked } from "@/tests/bench/load";
import { lockFile } from "@/tests/bench/project";
import { compare, type Figure } from "@/tests/bench/report";
import { COSTLY_SEARCHES, ORDINARY_PAGES } from "@/tests/bench/requests";

const STREAM = { connections: 48, ms: 20_000 };
const CODE = "from django.conf.urls import url\ndef view(request):\n    return request.is_ajax()\n";

const message = (method: string, params: object = {}): Asked => ({
  path: "/mcp",
  json: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
});
const call = (name: string, given: object): Asked => message("tools/call", { name, arguments: given });

/** Each tool at its costliest, in turn. */
function calls(): Asked[] {
  const queries = COSTLY_SEARCHES.flatMap((path) => new URL(path, "http://site").searchParams.get("q") ?? []);
  return queries.flatMap((q) => [
    message("tools/list"),
    call("search", { q }),
    call("check_code", { code: CODE.repeat(MAX_CHECKED_CHARS / CODE.length), using: "5.2" }),
    call("upgrade_plan", { from: "3.2", to: "5.2" }),
    call("check_project", { file: lockFile() }),
  ]);
}

async function frontPageUntil(origin: string, end: number): Promise<number> {
  const times = [];
  for (; Date.now() < end; await sleep(100)) times.push(await cachedLatency(`${origin}/`));
  return median(times);
}

/** Reads pages while another client calls the tools as fast as it can. The baseline is the same site at rest. */
export async function measureAssistants(serverUrl: string): Promise<Figure[]> {
  return withSite({ tree: THIS_TREE, ...(await dataSet(serverUrl, THIS_TREE)) }, async ({ origin }) => {
    async function duringCalls(read: () => Promise<number>): Promise<number> {
      const reading = read();
      const statuses = new Set(await flood(origin, calls(), STREAM.connections, reading));
      if ([...statuses].sort().join() !== "200,429")
        throw new Error(`The calls were answered with ${[...statuses]}.`);
      return reading;
    }
    const readPages = () => readUntil(origin, sleep(STREAM.ms));
    await latencies(origin, ORDINARY_PAGES, 20);
    const [idle, afresh] = [await readPages(), median(await latencies(origin, ["/"], 20))];
    const busy = await duringCalls(readPages);
    const cached = await duringCalls(() => frontPageUntil(origin, Date.now() + STREAM.ms));
    return [
      compare("pages during a stream of MCP calls, against idle, p95", "ms", [busy, idle], { most: 3 }),
      compare("the front page then, against drawing it afresh, median", "ms", [cached, afresh], {
        most: 0.5,
      }),
    ];
  });
}
