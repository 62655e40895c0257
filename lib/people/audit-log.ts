import { desc, lt } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable } from "@/db/connection";
import { auditLog } from "@/db/schema";
import { ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { privileged, type Actor } from "./permissions";

export const AUDIT_PAGE = 100;

/** The author of changes that a job makes by itself. */
export const CAIRN: Pick<Actor, "id" | "name"> = { id: null, name: "Cairn" };

export interface Subject {
  subject: string;
  path?: string;
}

export const aboutSource = (source: { id: number; title: string }): Subject => ({
  subject: source.title,
  path: `/admin/sources/${source.id}`,
});

export const aboutContent = (item: { id: number; title: string }): Subject => ({
  subject: item.title,
  path: `/admin/content/${item.id}`,
});

export const aboutAuthor = (author: { id: number; name: string }): Subject => ({
  subject: author.name,
  path: `/admin/authors/${author.id}`,
});

/** Call it in the change's own transaction, and never with a suggester's contact. */
export async function recordAudit(
  tx: Queryable,
  { actor, now }: { actor: Pick<Actor, "id" | "name">; now: Date },
  action: string,
  subject: Subject,
  detail?: string,
): Promise<void> {
  await tx
    .insert(auditLog)
    .values({ at: now, actorId: actor.id, actorName: actor.name, action, detail, ...subject });
}

export const listAudit = privileged(
  "admin",
  z.object({ before: field.optional(field.id) }),
  async ({ before }) => {
    const older = before ? lt(auditLog.id, before) : undefined;
    return ok(await db().select().from(auditLog).where(older).orderBy(desc(auditLog.id)).limit(AUDIT_PAGE));
  },
);
