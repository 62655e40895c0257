import { db } from "@/db/connection";
import { content, outbox } from "@/db/schema";
import { answer } from "@/lib/publishing/api/endpoints";
import { NOW, unwrap, viewAt } from "./factories";

/** What the public API answers for an address under /api/v1. */
export async function api(address: string, now = NOW) {
  const { pathname, searchParams } = new URL(address, "http://api.invalid");
  const result = await answer(pathname.split("/").slice(1), searchParams, await viewAt(now));
  return JSON.parse(JSON.stringify(unwrap(result)));
}

export async function visibleTitles(query = "", now = NOW): Promise<string[]> {
  return (await api(`/content?${query}`, now)).items.map(({ title }: { title: string }) => title);
}

export const storedRows = () => db().select().from(content).orderBy(content.id);
export const queuedMail = () => db().select().from(outbox).orderBy(outbox.id);
