import type { Archive, ArchiveScope, Source } from "@/db/schema";
import type { Clock } from "@/lib/platform/time";
import type { HostTurn } from "./host";

/** One step's work on one source. `archive` is changed in place, and saved after each page. */
export interface Crawl {
  source: Source;
  archive: Archive;
  scope: ArchiveScope;
  host: HostTurn;
  clock: Clock;
  /** Posts that this step has added, and that it has given their whole text. */
  tally: { added: number; completed: number };
}
