import { setTimeout as sleep } from "node:timers/promises";
import { withSite } from "@/tests/bench/cairn";
import { dataSet, USUAL_SIZE } from "@/tests/bench/data-set";
import { flood, latencies, p95 } from "@/tests/bench/load";
import { ms, type Figure } from "@/tests/bench/report";
import { COSTLY_SEARCHES, ORDINARY_PAGES } from "@/tests/bench/requests";

const CONNECTIONS = 48;
const READS = 150;
const PAUSE_MS = 50;

/** Reads ordinary pages while another client sends the costliest searches as fast as it can. */
export async function measureHostileClient(serverUrl: string): Promise<Figure[]> {
  const { url } = await dataSet(serverUrl, USUAL_SIZE);
  return withSite(url, async ({ origin }) => {
    const read = async (): Promise<number> => {
      const times = [];
      for (let count = 0; count < READS; count++) {
        times.push(...(await latencies(origin, [ORDINARY_PAGES[count % ORDINARY_PAGES.length]!], 1)));
        await sleep(PAUSE_MS);
      }
      return p95(times);
    };
    await latencies(origin, ORDINARY_PAGES, 20);
    const idle = await read();
    const reading = read();
    const statuses = await flood(origin, COSTLY_SEARCHES, CONNECTIONS, reading);
    const busy = await reading;
    const count = (wanted: number): number => statuses.filter((status) => status === wanted).length;
    return [
      {
        work: "pages while a client floods search, p95",
        result: ms(busy),
        baseline: `${ms(idle)} idle`,
        target: "at most 3 times idle",
        met: busy <= 3 * idle,
      },
      {
        work: "that client's searches",
        result: `${count(200)} answered`,
        baseline: `${count(429)} refused`,
        target: "none fails",
        met: count(200) + count(429) === statuses.length,
      },
    ];
  });
}
