import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { oauthAccounts, sessions, type User } from "@/db/schema";
import { fail, ok } from "@/lib/platform/result";
import { field } from "@/lib/reading/typed-input";
import { CAIRN, recordAudit } from "../audit-log";
import { privileged } from "../permissions";
import { findMember } from "./sign-in";

/** What GitHub has just said of the person who is signing in. */
export interface GitHubIdentity {
  id: string;
  login: string;
  verifiedEmails: string[];
}

const linkOf = (id: string) =>
  and(eq(oauthAccounts.provider, "github"), eq(oauthAccounts.providerAccountId, id));

/**
 * The account that a GitHub identity may open, which is one whose address it has verified. Call it at
 * every sign-in: the stored link is made to agree, and only chooses among several such accounts.
 */
export function linkVerifiedAccount(
  { id, login, verifiedEmails }: GitHubIdentity,
  now: Date,
): Promise<User | undefined> {
  return exclusively("accounts", async (tx) => {
    const [stored] = await tx.delete(oauthAccounts).where(linkOf(id)).returning();
    const members = await Promise.all(verifiedEmails.map((email) => findMember(email, tx)));
    const member = members.find((one) => one && one.id === stored?.userId) ?? members.find(Boolean);
    if (stored && stored.userId !== member?.id) {
      // Any of the account's sessions may have come through that link.
      await tx.delete(sessions).where(eq(sessions.userId, stored.userId));
      const detail = "It had not verified the address of the account that it was linked to.";
      await recordAudit(tx, { actor: CAIRN, now }, "user.unlink_github", { subject: login }, detail);
    }
    if (member) {
      await tx
        .insert(oauthAccounts)
        .values({ userId: member.id, type: "oauth", provider: "github", providerAccountId: id, login });
    }
    return member;
  });
}

export const listGitHubLinks = privileged("reviewer", z.object({}), async (_, { actor }) => {
  const { providerAccountId: id, login, userId } = oauthAccounts;
  return ok(actor.id ? await db().select({ id, login }).from(oauthAccounts).where(eq(userId, actor.id)) : []);
});

/** Also signs the account out everywhere but in `session`, since the link may have let someone else in. */
export const unlinkGitHub = privileged(
  "reviewer",
  z.object({ id: field.requiredLine(100, "Say which link."), session: field.line(200) }),
  ({ id, session }, caller) =>
    exclusively("accounts", async (tx) => {
      const userId = caller.actor.id;
      if (!userId) return fail("forbidden", "Only an account has a GitHub link.");
      const [link] = await tx
        .delete(oauthAccounts)
        .where(and(linkOf(id), eq(oauthAccounts.userId, userId)))
        .returning();
      if (!link) return fail("not_found", "That link has been removed already.");
      await tx.delete(sessions).where(and(eq(sessions.userId, userId), ne(sessions.sessionToken, session)));
      await recordAudit(tx, caller, "user.unlink_github", { subject: link.login ?? id });
      return ok();
    }),
);
