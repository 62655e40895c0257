import { db } from "@/db/connection";
import { users, type Source } from "@/db/schema";
import type { Actor } from "@/lib/accounts/privileged";
import { readCatalogue } from "@/lib/catalogue/read";
import { findByAddress } from "@/lib/content/addresses";
import { storeEntries } from "@/lib/content/store";
import type { Entry } from "@/lib/feeds/types";
import type { Result } from "@/lib/result";
import { findOrCreateSource, writingSources, type NewSource } from "@/lib/sources/create";
import type { Role } from "@/lib/vocabulary";

export const NOW = new Date("2026-12-01T12:00:00Z");

let serial = 0;

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(`${result.code}: ${result.message}`);
  return result.value;
}

export async function viewAt(now = NOW) {
  return { now, catalogue: await readCatalogue() };
}

export async function makeSource(overrides: Partial<NewSource> = {}) {
  serial += 1;
  const source: NewSource = {
    url: `https://blog-${serial}.example/feed.xml`,
    title: `Blog ${serial}`,
    type: "feed",
    origin: "admin",
    status: "approved",
    scope: "everything",
    ...overrides,
  };
  return (await writingSources((tx) => findOrCreateSource(tx, source, NOW))).source;
}

export type EntryOverrides = Partial<Omit<Entry, "body"> & Entry["body"]>;

export function makeEntry({ text = "", code = [], links = [], ...overrides }: EntryOverrides = {}): Entry {
  serial += 1;
  return {
    url: `https://posts.example/${serial}/`,
    guid: null,
    title: `Django note ${serial}`,
    published: new Date("2026-06-01T00:00:00Z"),
    author: null,
    tags: [],
    summary: `What note ${serial} is about.`,
    body: { text, code, links },
    kind: null,
    durationSeconds: null,
    ...overrides,
  };
}

/** Stores one post, in a source of its own unless one is given, and returns its row. */
export async function makePost(overrides: EntryOverrides = {}, source?: Source, now = NOW) {
  const entry = makeEntry(overrides);
  await storeEntries(source ?? (await makeSource()), [entry], now);
  return (await findByAddress(db(), entry.url))!;
}

/** A signed-in caller for privileged services. */
export async function makeCaller(role: Role, now = NOW) {
  serial += 1;
  const name = `Test ${role} ${serial}`;
  const email = `${role}-${serial}@example.org`;
  const [user] = await db().insert(users).values({ email, name, role, createdAt: now }).returning();
  const actor = { id: user!.id, name, role } satisfies Actor;
  return { actor, now, email };
}
