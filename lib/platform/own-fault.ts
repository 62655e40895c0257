import { isLostConnection } from "./lost-connection";

export const DISK_FULL = "Cairn's disk is full.";
export const READ_ONLY = "Cairn's database or disk is read-only.";

/** By the codes of Postgres and of the system. */
const SHORTAGES: [codes: RegExp, fault: string][] = [
  [/^(?:53100|ENOSPC|EDQUOT)$/, DISK_FULL],
  [/^(?:25006|EROFS)$/, READ_ONLY],
  [/^(?:53...|ENOMEM|ENOBUFS|E[MN]FILE)$/, "Cairn has run out of memory, files or connections."],
  [/^(?:58...|XX00[12]|EIO)$/, "Cairn's database cannot read or write its files."],
  [/^PROXY_DOWN$/, "Cairn's proxy is not working."],
];

export const OWN_FAULTS = SHORTAGES.map(([, fault]) => fault);

/** What Cairn itself lacks, in words fit for anyone, if that is why this was thrown. */
export function shortageBehind(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const code = String((error as NodeJS.ErrnoException).code);
  return SHORTAGES.find(([codes]) => codes.test(code))?.[1] ?? shortageBehind(error.cause);
}

/** Such an error ends the job, and counts against no feed or page. */
export function isOwnFault(error: unknown): boolean {
  return isLostConnection(error) || shortageBehind(error) !== undefined;
}
