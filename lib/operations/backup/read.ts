import { createHash } from "node:crypto";
import fs from "node:fs/promises";
import { footer, FORMAT, header, heading, type Batch } from "./format";
import { linesOf } from "./lines";

const BATCH_CHARACTERS = 2 ** 20;

/** Thrown, unlike other expected failures, because it has to undo a restore that is under way. */
export class BadBackup extends Error {
  constructor(
    readonly code: "unreadable" | "not_a_backup" | "damaged" | "newer",
    message: string,
  ) {
    super(message);
  }
}

export const newer = (): BadBackup =>
  new BadBackup("newer", "This backup was written by a newer release of Cairn. Upgrade Cairn to restore it.");
const damaged = (how: string): BadBackup => new BadBackup("damaged", `This backup is damaged: ${how}.`);
const cutOff = (): BadBackup => damaged("it is cut off before its end");

/** At least one batch for each table. Nothing is to be trusted until the last has come without an error. */
export async function* readBackup(file: string): AsyncGenerator<Batch> {
  let batch: Batch | undefined;
  let size = 0;
  for await (const { value, length } of checkedValues(file)) {
    if (!Array.isArray(value)) {
      if (batch) yield batch;
      const parsed = heading.safeParse(value);
      if (!parsed.success) throw damaged("a table's heading cannot be read");
      [batch, size] = [{ heading: parsed.data, rows: [] }, 0];
      continue;
    }
    if (batch?.heading.columns.length !== value.length) throw damaged("a row does not fit its table");
    batch.rows.push(Object.fromEntries(batch.heading.columns.map((name, index) => [name, value[index]])));
    size += length;
    if (size < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, size] = [{ heading: batch.heading, rows: [] }, 0];
  }
  if (batch) yield batch;
}

/** The lines between the header and the checksum. */
async function* checkedValues(file: string): AsyncGenerator<{ value: unknown; length: number }> {
  const hash = createHash("sha256");
  let place: "start" | "body" | "end" = "start";
  try {
    if (!(await fs.stat(file)).isFile()) throw new BadBackup("unreadable", `That is not a file: ${file}`);
    for await (const line of linesOf(file)) {
      if (place === "end") throw damaged("there is more after its checksum");
      const value: unknown = JSON.parse(line);
      const ending = Array.isArray(value) ? undefined : footer.safeParse(value).data;
      if (place === "start") requireKnownFormat(value, file);
      else if (!ending) yield { value, length: line.length };
      else if (ending.sha256 !== hash.copy().digest("hex")) throw damaged("its checksum does not match");
      hash.update(`${line}\n`);
      place = ending ? "end" : "body";
    }
  } catch (error) {
    throw place === "start" && error instanceof SyntaxError ? notABackup(file) : explained(error, file);
  }
  if (place === "start") throw new BadBackup("not_a_backup", `The file is empty: ${file}`);
  if (place === "body") throw cutOff();
}

function requireKnownFormat(firstLine: unknown, file: string): void {
  const parsed = header.safeParse(firstLine);
  if (!parsed.success) throw notABackup(file);
  if (parsed.data.format > FORMAT) throw newer();
}

function notABackup(file: string): BadBackup {
  return new BadBackup("not_a_backup", `That is not a Cairn backup, or its start is damaged: ${file}`);
}

function explained(error: unknown, file: string): unknown {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (code === "ENOENT") return new BadBackup("unreadable", `There is no such file: ${file}`);
  if (code === "EACCES") return new BadBackup("unreadable", `There is no permission to read ${file}`);
  if (code === "Z_BUF_ERROR") return cutOff();
  if (code.startsWith("Z_")) return damaged("it cannot be unpacked");
  return error instanceof SyntaxError ? damaged("a line is cut off or garbled") : error;
}
