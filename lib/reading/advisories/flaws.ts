import type { Span } from "./affected";
import type { AdvisoryRecord } from "./read-record";

/** One flaw in one package, however many databases have a record of it. */
export interface Flaw {
  package: string;
  /** One of its records'. */
  id: string;
  aliases: string[];
  summary: string;
  published: Date | null;
  spans: Span[];
}

/** Joins the records that share an id or an alias, directly or through others. */
export function flawsOf(records: AdvisoryRecord[]): Flaw[] {
  const parents = new Map<string, string>();
  const rootOf = (name: string): string => {
    let root = name;
    while (parents.has(root)) root = parents.get(root) ?? root;
    if (root !== name) parents.set(name, root);
    return root;
  };
  // GitHub's records come first, and have a title where the others have only a description.
  const standing = records.filter(({ withdrawn }) => !withdrawn).sort((a, b) => (a.id < b.id ? -1 : 1));
  for (const { id, aliases } of standing)
    for (const alias of aliases) if (rootOf(alias) !== rootOf(id)) parents.set(rootOf(alias), rootOf(id));

  const flaws = new Map<string, Flaw>();
  for (const { id, aliases, summary, published, packages } of standing) {
    for (const { name, spans } of packages) {
      const key = `${name} ${rootOf(id)}`;
      const flaw = flaws.get(key) ?? { package: name, id, aliases: [], summary, published, spans: [] };
      flaw.aliases = [...new Set([...flaw.aliases, id, ...aliases])].filter((one) => one !== flaw.id).sort();
      flaw.summary ||= summary;
      if (published && (!flaw.published || published < flaw.published)) flaw.published = published;
      flaw.spans = flaw.spans.concat(spans);
      flaws.set(key, flaw);
    }
  }
  return [...flaws.values()];
}
