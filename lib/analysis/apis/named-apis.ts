import { ADDED_APIS } from "../facts/added-apis";
import { REMOVED_APIS } from "../facts/removed-apis";
import type { Signature } from "./signature";

/** Words of an API's description that are no part of its name. */
const FILLER = /^(?:django|manage|py|a|an|and|as|in|with)$/i;
/** Ends of dotted names that a search uses in other senses. */
const EVERYDAY = new Set(
  `action aggregates checksums comments csrf curry defaults display doc eggs extras feeds generic geoip headers
  importlib length loading login markup memoize middleware path patterns permalink querystring redis rel request
  root savepoint simple six static storages tasks templates transaction translate tzinfo unittest url
  utc util validate window mailers py`.split(/\s+/),
);

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

/** Each way to name an API: words that must all be there, in any order. */
function namesOf(api: string, signature: Signature): string[][] {
  const words = wordsOf(api).filter((word) => !FILLER.test(word));
  const isPlain = /^(?:manage\.py )?[\w.@]+$|^\{% \w+ %\}$/.test(api);
  const last = words.at(-1) ?? "";
  const own = signature.words.filter((word) => !signature.pattern || (isPlain && word.startsWith(last)));
  const alone = [...(isPlain ? [last] : []), ...own].filter((word) => !EVERYDAY.has(word.toLowerCase()));
  // The parts of "include(admin.site.urls)" are everyday words too.
  const isDescribed = !isPlain && words.length > 1 && words.some((word) => /_|[a-z][A-Z]|^load$/.test(word));
  return [...(isDescribed ? [words] : []), ...alone.map((word) => [word])];
}

function finder<Row extends { api: string; signature: Signature }>(rows: Row[]): (query: string) => Row[] {
  const named = rows.map((row) => ({ row, names: namesOf(row.api, row.signature) }));
  return (query) => {
    // "from django.conf.urls import url", and the error that it raises, name django.conf.urls.url.
    const spelled = query
      .replace(/\bfrom ([\w.]+) import (\w+)/, "$1.$2")
      .replace(/module ['"]?([\w.]+)['"]? has no attribute ['"]?(\w+)/, "$1.$2")
      .replace(/import name ['"]?(\w+)['"]? from ['"]?([\w.]+)/, "$2.$1");
    const asked = new Set(wordsOf(spelled.toLowerCase()));
    const paths = spelled.match(/[\w.]+/g) ?? [];
    const hasPath = (api: string): boolean =>
      paths.some((path) => path === api || (path.includes(".") && `.${api}`.endsWith(`.${path}`)));
    const found = named.filter(
      ({ row, names }) =>
        hasPath(row.api) ||
        query === row.api ||
        names.some((name) => name.every((word) => asked.has(word.toLowerCase()))),
    );
    return found.map(({ row }) => row);
  };
}

/** The removed and the added APIs that a search names. */
export const removedApisIn = finder(REMOVED_APIS);
export const addedApisIn = finder(ADDED_APIS);
