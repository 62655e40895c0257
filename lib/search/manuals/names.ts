import { nameKey, type LoadedManual } from "@/lib/index/manuals/load";
import type { DocumentedName } from "@/lib/reading/manuals/types";

/** A documented name that a query has, and the place of its section. */
export interface Named extends DocumentedName {
  place: number;
  /** How surely the query means it, where several end alike. */
  fit: number;
}

/** What stands around a name as people type it, and the role that this gives away. */
const DRESSINGS: [pattern: RegExp, role?: RegExp][] = [
  [/^\{%-? *(\w+).*$|^(\w+) (?:template )?tag$/i, /tag/],
  [/^(?:\{\{ *\w+ *)?\|(\w+).*$|^(\w+) (?:template )?filter$/i, /filter/],
  [
    /^(?:python3? )?(?:\.\/)?(?:manage\.py|django-admin) ([\w -]+)$|^(\w+) (?:management )?command$/i,
    /admin|command|option/,
  ],
  [/^settings\.(\w+)$|^(\w+) setting$/i, /setting/],
  [/^\.?([\w.]+)\(\)$/, /method|function|class/],
  [/^__([a-z]+)$|^(\w+) lookup$/, /lookup/],
  [/^[@(]?([\w.-]+?)[)?]?$/],
];
/** A word that can only be code: `bulk_create`, `LogoutView`, `Model.clean`, `DEBUG`. */
const CODE = /\w*(?:[A-Za-z\d][_.][A-Za-z]|[a-z][A-Z]|[A-Z]{4})[\w.]*(?<!\.)/g;
const MAX_CODE_WORDS = 12;

/** What the query is the name of, if it is nothing but a name. */
export function namesMeant(manual: LoadedManual, typed: string): Named[] {
  const text = typed.replace(/^[\s`"']+|[\s`"']+$/g, "");
  for (const [pattern, role] of DRESSINGS) {
    const [, first, second] = pattern.exec(text) ?? [];
    const name = first ?? second;
    const found = name ? lookUp(manual, name).filter((one) => role?.test(one.role) ?? true) : [];
    if (found.length > 0) return found;
  }
  return [];
}

/** The names among the code in a longer query. */
export function namesMentioned(manual: LoadedManual, typed: string): Named[] {
  return (typed.match(CODE) ?? []).slice(0, MAX_CODE_WORDS).flatMap((word) => lookUp(manual, word));
}

/** Parts may be left out, since `django.db.models.QuerySet` is documented as `django.db.models.query.QuerySet`. */
function lookUp({ named, sections }: LoadedManual, typed: string): Named[] {
  // What people write in a model's `Meta` is documented as its `Options`.
  const parts = typed
    .toLowerCase()
    .replace(/^meta\./, "options.")
    .split(".");
  return (named.get(nameKey(typed)) ?? []).flatMap((place) =>
    (sections[place]?.names ?? []).flatMap((documented) => {
      const { name } = documented;
      const own = name.toLowerCase().split(".");
      if (own.at(-1) !== parts.at(-1) || !parts.every((part) => own.includes(part))) return [];
      const fit =
        Number(name.endsWith(typed.split(".").at(-1) ?? "")) + Number(own.length === parts.length) / 2;
      return { ...documented, place, fit };
    }),
  );
}

/** Names that start so, each from the part at which it does: "select_rel" gives `select_related`. */
export function namesStarting(manuals: LoadedManual[], typed: string, most: number): string[] {
  const start = typed.toLowerCase();
  const [qualifier, ending] = [start.slice(0, start.lastIndexOf(".") + 1), nameKey(start)];
  const found = new Set<string>();
  for (const { named, sections } of manuals) {
    const own: string[] = [];
    for (const [key, places] of named) {
      if (!key.startsWith(ending)) continue;
      for (const { name } of places.flatMap((place) => sections[place]?.names ?? []))
        if (`.${name.toLowerCase()}`.endsWith(`.${qualifier}${key}`))
          own.push(name.slice(-(qualifier + key).length));
    }
    const isAsTyped = (name: string): number => Number(name.startsWith(typed));
    for (const name of own.sort((a, b) => isAsTyped(b) - isAsTyped(a) || a.length - b.length))
      found.add(name);
    if (found.size >= most) break;
  }
  return [...found].slice(0, most);
}
