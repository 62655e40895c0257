import { eq } from "drizzle-orm";
import { db } from "@/db/connection";
import { sources } from "@/db/schema";

/** For a job's report, by which time the source may have gone. */
export async function titleOfSource(id: number): Promise<string> {
  const [source] = await db().select({ title: sources.title }).from(sources).where(eq(sources.id, id));
  return source?.title ?? "A deleted source";
}
