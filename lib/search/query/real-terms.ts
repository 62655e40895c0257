import { ADDED_APIS } from "@/lib/analysis/facts/added-apis";
import { REMOVED_APIS } from "@/lib/analysis/facts/removed-apis";
import SUBJECTS from "@/lib/analysis/facts/subjects.json" with { type: "json" };
import TOPIC_CUES from "@/lib/analysis/facts/topic-cues.json" with { type: "json" };
import { fold } from "@/lib/analysis/text/stem";
import { NEIGHBOURS, SYNONYMS } from "@/lib/analysis/text/synonyms";

/** Names of the trade that the analysis has no use for, and that are a slip or two away from a commoner word. */
const LOOKALIKES = `hstore jsonb jsonl ndjson citext trigram upsert psql plpgsql pgvector pgbouncer mssql mysqld
  duckdb libsql litefs valkey knox djoser dramatiq procrastinate granian hypercorn daphne traefik caddy podman
  pipx pipenv pyenv poetry hatch ruff djlint djade pyright pydantic polars httpx aiohttp anyio lxml toml xlsx docx
  webp avif heic preact svelte turbo stimulus vite vitest eslint webauthn oidc totp hotp scrypt bcrypt argon
  unaccent unmanaged unapplied unhashable unpickle unbound unsigned stateful stateless staging sharding`;

const LISTS = [
  LOOKALIKES,
  ...[
    SUBJECTS.near.django,
    SUBJECTS.near.craft,
    SUBJECTS.near.trade,
    ...Object.values(SUBJECTS.elsewhere),
  ].flat(),
  ...Object.values(TOPIC_CUES).flatMap((cues) => Object.values(cues).flat()),
  ...[...SYNONYMS, ...NEIGHBOURS].flat(),
  ...[...ADDED_APIS, ...REMOVED_APIS].map(({ api }) => api),
];

const TERMS = new Set(fold(LISTS.join(" ")).match(/\w+/g));

/** Whether Cairn knows it as a word or a name in Django's world, whether or not any post has it. */
export function isRealTerm(word: string): boolean {
  return TERMS.has(fold(word));
}
