import type { Result } from "@/lib/platform/result";

let asJson = false;

export function chooseJson(json: boolean): void {
  asJson = json;
}

/** Outside text must not move the cursor, recolour the terminal or start a line of its own. */
function harmless(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
}

/** A command's result: `data` under `--json`, and otherwise the lines. */
export function report(data: unknown, lines: string[]): void {
  clearProgress();
  const output = asJson ? JSON.stringify(data, null, 2).split("\n") : lines;
  process.stdout.write(output.map((line) => `${harmless(line)}\n`).join(""));
}

/** Says what is happening, out of the way of any JSON. */
export function say(line: string): void {
  (asJson ? process.stderr : process.stdout).write(`${harmless(line)}\n`);
}

export function warn(line: string): void {
  clearProgress();
  process.stderr.write(`${harmless(line)}\n`);
}

const BAR_WIDTH = 20;

export function progress(doing: string): (done: number, total?: number) => void {
  return (done, total) => {
    if (!process.stderr.isTTY) return;
    const bar = total
      ? `[${"#".repeat(Math.floor(Math.min(done / total, 1) * BAR_WIDTH)).padEnd(BAR_WIDTH)}] `
      : "";
    process.stderr.write(`\r\x1b[K${bar}${doing} ${done}${total ? ` of ${total}` : ""}`);
  };
}

/** On the command line, an expected failure simply ends the command with its message. */
export function orExit<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(result.message);
  return result.value;
}
