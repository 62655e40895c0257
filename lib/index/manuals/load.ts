import { setImmediate } from "node:timers/promises";
import { sql } from "drizzle-orm";
import pLimit from "p-limit";
import { db } from "@/db/connection";
import { manualPlaces, manualSections } from "@/db/schema";
import type { DocumentedName } from "@/lib/reading/manuals/types";
import { adoptedModel } from "../meaning/queue";
import { readTaxonomy, type ReadManual } from "../taxonomy/read";
import { NEW_IN } from "./arrivals";
import { Postings, type SectionText } from "./postings";
import { SectionVectors } from "./section-vectors";

// Manuals are small and seldom change, so each process searches its own copy, of all but their text.

const ROWS_PER_READ = 200;
const SAYS_NEW = new RegExp(NEW_IN);

export interface LoadedSection {
  id: number;
  path: string;
  anchor: string | null;
  names: DocumentedName[];
  /** The release that its opening says it is new in. */
  newIn: string | undefined;
}

export interface LoadedManual extends ReadManual {
  sections: LoadedSection[];
  /** The place of each page's first section. */
  openings: number[];
  postings: Postings;
  vectors: SectionVectors;
  /** The checksum of the model that its vectors are from. */
  model: string | undefined;
  /** The places of the sections that document a name, by its `nameKey`. */
  named: Map<string, number[]>;
}

type Loaded = Map<number, { stamp: string; manual: Promise<LoadedManual> }>;

// The server and each of Next.js's bundles have their own copy of this module, but share the manuals.
const loaded = ((globalThis as { cairnManuals?: Loaded }).cairnManuals ??= new Map() as Loaded);
const inTurn = pLimit(1);

const stampOf = ({ revision, readAt }: ReadManual): string => `${revision} ${readAt?.getTime()}`;

/** The end of a name, which every way of writing it has: `save` of `django.db.models.Model.save`. */
export function nameKey(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1).toLowerCase();
}

/** These manuals, ready to search. Each is read from the database only when it has changed. */
export async function loadManuals(wanted: ReadManual[]): Promise<LoadedManual[]> {
  const isLoaded = wanted.every((manual) => loaded.get(manual.id)?.stamp === stampOf(manual));
  // A search that has waited its turn may know an older state than is loaded.
  const all = isLoaded ? wanted : (await readTaxonomy()).manuals;
  if (!isLoaded)
    for (const id of loaded.keys()) if (!all.some((manual) => manual.id === id)) loaded.delete(id);
  const current = wanted.flatMap(({ id }) => all.find((manual) => manual.id === id) ?? []);
  return Promise.all(
    current.map((manual) => {
      const [kept, stamp] = [loaded.get(manual.id), stampOf(manual)];
      if (kept?.stamp === stamp) return kept.manual;
      const loading = inTurn(load, manual);
      loaded.set(manual.id, { stamp, manual: loading });
      loading.catch(() => loaded.delete(manual.id));
      return loading;
    }),
  );
}

type Row = Omit<LoadedSection, "newIn"> & SectionText & { vectors: Uint8Array | null };

async function load(manual: ReadManual): Promise<LoadedManual> {
  const [postings, named] = [new Postings(), new Map<string, number[]>()];
  const sections: LoadedSection[] = [];
  const vectors: Row["vectors"][] = [];
  const add = ({ id, path, anchor, names, ...row }: Row): void => {
    const newIn = SAYS_NEW.exec(row.prose)?.[1];
    const previous = sections.at(-1)?.path;
    const place = sections.push({ id, path: previous === path ? previous : path, anchor, names, newIn }) - 1;
    for (const key of new Set(names.map(({ name }) => nameKey(name))))
      if (!named.get(key)?.push(place)) named.set(key, [place]);
    postings.add(row);
    vectors.push(row.vectors);
  };
  const model = await adoptedModel();
  await db().transaction(async (tx) => {
    await tx.execute(sql`declare sections no scroll cursor for
      select id, path, anchor, names, to_json(headings) as headings, prose, to_json(code) as code, vectors
      from ${manualPlaces} join ${manualSections} on id = section_id where manual_id = ${manual.id} order by position`);
    for (let more = true; more; await setImmediate()) {
      const rows = await tx.execute<Row & Record<string, unknown>>(
        sql.raw(`fetch ${ROWS_PER_READ} from sections`),
      );
      rows.forEach(add);
      more = rows.length > 0;
    }
  });
  postings.seal();
  const openings = sections.flatMap(({ path }, place) => (path === sections[place - 1]?.path ? [] : place));
  return { ...manual, sections, openings, postings, vectors: new SectionVectors(vectors), model, named };
}
