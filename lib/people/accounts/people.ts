import { eq, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { db, type Transaction } from "@/db/connection";
import { exclusively } from "@/db/locks";
import { oauthAccounts, sessions, signInTokens, users, type User } from "@/db/schema";
import { fail, failField, ok, type Failure, type Result } from "@/lib/platform/result";
import { siteLink } from "@/lib/platform/settings";
import { DAY, later } from "@/lib/platform/time";
import { ROLES, type Role } from "@/lib/platform/vocabulary";
import { field } from "@/lib/reading/typed-input";
import { recordAudit } from "../audit-log";
import { describeChanges } from "../edits";
import { queueMail, type Mail } from "../mail/queue";
import { privileged, type Permitted } from "../permissions";
import { findMember, SIGN_IN_LINK_MS } from "./sign-in";
import { issueSignInLink } from "./tokens";

const INVITATION_DAYS = 7;

const whichPerson = z.object({ email: field.email });
const withRole = whichPerson.extend({ role: z.enum(ROLES, "The role must be reviewer or admin.") });

const about = (email: string) => ({ subject: email, path: "/admin/people" });
const noAccount = (email: string): Failure => failField("email", `There is no account for ${email}.`);

export const listPeople = privileged("admin", z.object({}), async () =>
  ok(await db().select().from(users).where(isNotNull(users.role)).orderBy(users.role, users.createdAt)),
);

/** Creates an account, or gives an existing one this role. An invitation changes no role. */
export const addPerson = privileged(
  "admin",
  withRole.extend({ invite: field.flag }),
  ({ email, role, invite }, caller) =>
    exclusively("accounts", async (tx): Promise<Result> => {
      const { now, actor } = caller;
      const member = await findMember(email, tx);
      if (invite && member && member.role !== role) {
        return failField(
          "role",
          `${email} has the role ${member.role} already. Choose that to invite them again, or change it in the list.`,
        );
      }
      if (member && role !== "admin" && (await isLastAdmin(tx, member))) {
        return fail("last_admin", "The last admin has to stay an admin. Make someone else one first.");
      }
      await tx
        .insert(users)
        .values({ email, role, createdAt: now })
        .onConflictDoUpdate({ target: users.email, set: { role } });
      if (invite) {
        const link = await issueSignInLink(tx, email, later(now, INVITATION_DAYS * DAY));
        await queueMail(tx, email, invitation(actor.name, role, link), now);
      }
      await recordAudit(
        tx,
        caller,
        member ? "user.change_role" : "user.add",
        about(email),
        member ? describeChanges(member, { role }) : role,
      );
      return ok();
    }),
);

/** Ends a member's access, in a transaction that has its turn at "accounts". Their row stays, for their bylines. */
export async function closeAccount(tx: Transaction, caller: Permitted, email: string): Promise<Result> {
  const member = await findMember(email, tx);
  if (!member) return noAccount(email);
  if (await isLastAdmin(tx, member)) {
    return fail("last_admin", "The last admin cannot be removed. Make someone else an admin first.");
  }
  await tx.update(users).set({ role: null }).where(eq(users.id, member.id));
  await tx.delete(sessions).where(eq(sessions.userId, member.id));
  await tx.delete(oauthAccounts).where(eq(oauthAccounts.userId, member.id));
  await tx.delete(signInTokens).where(eq(signInTokens.identifier, email));
  await recordAudit(tx, caller, "user.remove", about(email), member.role ?? undefined);
  return ok();
}

export const createSignInLink = privileged("admin", whichPerson, ({ email }, caller) =>
  db().transaction(async (tx): Promise<Result<string>> => {
    if (!(await findMember(email, tx))) return noAccount(email);
    await recordAudit(tx, caller, "user.link", about(email));
    return ok(await issueSignInLink(tx, email, later(caller.now, SIGN_IN_LINK_MS)));
  }),
);

async function isLastAdmin(tx: Transaction, member: User): Promise<boolean> {
  return member.role === "admin" && (await tx.$count(users, eq(users.role, "admin"))) === 1;
}

function invitation(inviter: string, role: Role, link: string): Mail {
  return {
    subject: "You are invited to Django Cairn",
    body: [
      `${inviter} has invited you to Django Cairn as ${role === "admin" ? "an admin" : "a reviewer"}.`,
      `Sign in with this link. It works once, for ${INVITATION_DAYS} days.`,
      link,
      `After that, ask for a new one at ${siteLink("/sign-in")}\n`,
    ].join("\n\n"),
    secret: true,
  };
}
