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
/** Shows that a word can only be code: `bulk_create`, `LogoutView`, `Model.clean`, `DEBUG`. */
const CODE = /[A-Za-z\d][_.][A-Za-z]|[a-z][A-Z]|[A-Z]{4}/;
const MAX_CODE_WORDS = 12;
const LONGEST_NAME = 200;

export interface TypedNames {
  /** The ways to read the whole query as one name, the likeliest first. */
  whole: { name: string; role?: RegExp }[];
  /** The code among its words. */
  code: string[];
}

export function readNames(typed: string): TypedNames {
  const text = typed.length <= LONGEST_NAME ? typed.replace(/^[\s`"']+|[\s`"']+$/g, "") : "";
  const whole = DRESSINGS.flatMap(([pattern, role]) => {
    const [, first, name = first] = pattern.exec(text) ?? [];
    return name ? { name, role } : [];
  });
  const words = typed.match(/\w+(?:\.\w+)*/g) ?? [];
  return { whole, code: words.filter((word) => CODE.test(word)).slice(0, MAX_CODE_WORDS) };
}

/** What the query is the name of, if it is nothing but a name. */
export function namesMeant(manual: LoadedManual, { whole }: TypedNames): Named[] {
  const readings = whole.map(({ name, role }) =>
    lookUp(manual, name).filter((one) => role?.test(one.role) ?? true),
  );
  return readings.find((found) => found.length > 0) ?? [];
}

export function namesMentioned(manual: LoadedManual, { code }: TypedNames): Named[] {
  return code.flatMap((word) => lookUp(manual, word));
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
