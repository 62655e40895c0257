import { zipOf } from "./built-manuals";

/** An OSV record. `events` is such as "introduced 0, fixed 1.2". */
export function osvRecord(id: string, name: string, events: string, more: object = {}) {
  const listed = events.split(", ").map((event) => Object.fromEntries([event.split(" ")]));
  return {
    id,
    summary: `A flaw in ${name}`,
    published: "2026-11-02T10:00:00Z",
    modified: "2026-11-30T10:00:00.123456789Z",
    affected: [{ package: { ecosystem: "PyPI", name }, ranges: [{ type: "ECOSYSTEM", events: listed }] }],
    ...more,
  };
}

export function osvZip(records: { id: string }[]) {
  return zipOf(Object.fromEntries(records.map((record) => [`${record.id}.json`, JSON.stringify(record)])));
}
