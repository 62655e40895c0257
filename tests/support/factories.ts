import { db } from "@/db/connection";
import { users, type Source } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { storeEntries } from "@/lib/index/content/store";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { findOrCreateSource, writingSources, type NewSource } from "@/lib/intake/sources/create";
import type { Actor } from "@/lib/people/permissions";
import type { Result } from "@/lib/platform/result";
import type { Role } from "@/lib/platform/vocabulary";
import { oneSection } from "@/lib/reading/sections";
import type { Entry } from "@/lib/reading/types";

export const NOW = new Date("2026-12-01T12:00:00Z");

let serial = 0;

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(`${result.code}: ${result.message}`);
  return result.value;
}

export async function viewAt(now = NOW) {
  return { now, taxonomy: await readTaxonomy() };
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

export type EntryOverrides = Partial<Omit<Entry, "body"> & Entry["body"] & { text: string; code: string[] }>;

export function makeEntry({
  text = "",
  code = [],
  links = [],
  sections,
  ...overrides
}: EntryOverrides = {}): Entry {
  serial += 1;
  return {
    url: `https://posts.example/${serial}/`,
    guid: null,
    title: `Django note ${serial}`,
    published: new Date("2026-06-01T00:00:00Z"),
    author: null,
    tags: [],
    summary: `What note ${serial} is about.`,
    body: { sections: sections ?? oneSection(text, code), links },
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
