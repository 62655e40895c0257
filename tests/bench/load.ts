import http from "node:http";

const agent = new http.Agent({ keepAlive: true });
const GZIP = { "accept-encoding": "gzip" };
const POST_JSON = {
  method: "POST",
  headers: { ...GZIP, "content-type": "application/json", accept: "application/json, text/event-stream" },
};
const CONNECTIONS = 16;
const THROUGHPUT_SECONDS = 2;
const THROUGHPUT_WARM_UP_TURNS = 3;
const THROUGHPUT_TURNS = 7;

/** Reads a response to its end, and fails on any status but 200. */
function request(url: string, headers: http.OutgoingHttpHeaders = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const asked = http.get(url, { agent, headers }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}.`));
      response.on("error", reject).on("end", resolve).resume();
    });
    asked.on("error", reject);
  });
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

let visits = 0;

/** An address that the server has not kept, and whose extra parameter it ignores. */
const uncached = (url: string): string => `${url}${url.includes("?") ? "&" : "?"}visit=${++visits}`;

const uncachedLatency = (url: string): Promise<number> => timed(() => request(uncached(url), GZIP));

/** Milliseconds for each path, `rounds` times over, one request at a time. */
export async function latencies(origin: string, paths: string[], rounds: number): Promise<number[]> {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    for (const path of paths) times.push(await uncachedLatency(origin + path));
  }
  return times;
}

/** Milliseconds for a page that the server may have kept. */
export function cachedLatency(url: string): Promise<number> {
  return timed(() => request(url, GZIP));
}

/** Each site's measurements, as they take turns at each path and at going first. In milliseconds by default. */
export async function inTurns(
  origins: string[],
  paths: string[],
  rounds: number,
  measure: (url: string) => Promise<number> = uncachedLatency,
): Promise<number[][]> {
  const measured = new Map(origins.map((origin) => [origin, [] as number[]]));
  const order = [...origins];
  for (let round = 0; round < rounds; round++)
    for (const path of paths)
      for (const origin of order.reverse()) measured.get(origin)!.push(await measure(origin + path));
  return [...measured.values()];
}

type Load = { connections?: number; cached?: boolean };

/** The median rate of each site, which take turns after a warm-up. */
export async function ratesInTurns(origins: string[], path: string, load: Load = {}): Promise<number[]> {
  const turns = THROUGHPUT_WARM_UP_TURNS + THROUGHPUT_TURNS;
  const rates = await inTurns(origins, [path], turns, (url) => requestsPerSecond(url, load));
  return rates.map((each) => median(each.slice(THROUGHPUT_WARM_UP_TURNS)));
}

async function requestsPerSecond(
  url: string,
  { connections = CONNECTIONS, cached = true }: Load,
): Promise<number> {
  let answered = 0;
  const until = performance.now() + THROUGHPUT_SECONDS * 1000;
  const keepAsking = async (): Promise<void> => {
    for (; performance.now() < until; answered++)
      await (cached ? request(url) : request(uncached(url), GZIP));
  };
  const elapsed = await timed(() => Promise.all(Array.from({ length: connections }, keepAsking)));
  return answered / (elapsed / 1000);
}

/** A path to get, or some JSON to post to one. */
export type Asked = string | { path: string; json: string };

/** Asks over many connections from another address until `end`, and gives each answer's status. */
export async function flood(
  origin: string,
  requests: Asked[],
  connections: number,
  end: Promise<unknown>,
): Promise<number[]> {
  const other = new http.Agent({ keepAlive: true, localAddress: "127.0.0.2" });
  const statuses: number[] = [];
  let [sent, ended] = [0, false];
  const keepAsking = async (): Promise<void> => {
    while (!ended) {
      await new Promise<void>((resolve) => {
        const asked = requests[sent++ % requests.length];
        const { path, json } = typeof asked === "string" ? { path: asked, json: undefined } : asked;
        const options = { agent: other, ...(json ? POST_JSON : { headers: GZIP }) };
        http
          .request(uncached(origin + path), options, (response) => {
            statuses.push(response.statusCode ?? 0);
            response.on("close", resolve).resume();
          })
          .on("error", () => {
            if (!ended) statuses.push(0);
            resolve();
          })
          .end(json);
      });
    }
  };
  const asking = Promise.all(Array.from({ length: connections }, keepAsking));
  await end.finally(() => {
    ended = true;
    other.destroy();
  });
  await asking;
  return statuses;
}

export function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? NaN;
}

export function p95(times: number[]): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * 0.95) - 1] ?? NaN;
}
