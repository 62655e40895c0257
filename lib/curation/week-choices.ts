import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { db, type Queryable, type Transaction } from "@/db/connection";
import { content, sources, users, weekChoices } from "@/db/schema";
import { writingContent } from "@/lib/index/content/lock";
import { isWarnedAgainst } from "@/lib/index/content/verdict";
import { visible } from "@/lib/index/content/visible";
import { recordAudit } from "@/lib/people/audit-log";
import { describeChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { fail, failField, ok, type Failure, type Result } from "@/lib/platform/result";
import { WEEK_CHOICES, type WeekChoice } from "@/lib/platform/vocabulary";
import { begunWeek, type Week } from "@/lib/platform/weeks";
import { field } from "@/lib/reading/typed-input";
import { findOrAddItem } from "./pasted/find-item";

const MOST_PICKS = 30;

export interface Chosen {
  contentId: number;
  choice: WeekChoice;
  /** Markdown, and empty but for a pick. */
  note: string;
  reviewer: string;
  updated: Date;
}

/** What reviewers have chosen for a week, in the order in which they did. */
export function choicesOf({ start }: Week, from: Queryable = db()): Promise<Chosen[]> {
  const { contentId, choice, note, updated, created } = weekChoices;
  return from
    .select({
      contentId,
      choice,
      note,
      updated,
      reviewer: sql<string>`coalesce(${users.name}, 'A reviewer')`,
    })
    .from(weekChoices)
    .innerJoin(users, eq(users.id, weekChoices.userId))
    .where(eq(weekChoices.weekStart, start))
    .orderBy(created, contentId);
}

const choiceInput = z.object({
  week: field.line(20),
  item: field.requiredLine(2000, "Paste a link."),
  title: field.optional(field.line(300)),
  /** With "none", the week's own rules decide again. */
  choice: z.enum([...WEEK_CHOICES, "none"], "Pick it, or leave it out."),
  note: field.line(500),
  was: wasField,
});

const DONE = {
  picked: { action: "week.pick", said: "Picked" },
  left_out: { action: "week.leave_out", said: "Left out" },
  none: { action: "week.undo", said: "Took back the choice of" },
};

/** Picks a post for a week, leaves it out, or takes either back. Gives what it did, in words. */
export const chooseForWeek = privileged("reviewer", choiceInput, async (input, caller) => {
  const { choice, was } = input;
  const { actor, now } = caller;
  const userId = actor.id;
  if (!userId) return fail("forbidden", "Only an account can edit a week.");
  const week = begunWeek(input.week, now);
  if (!week) return failField("week", "Name a week that has begun, such as 2025-W37.");
  const pasted = { link: input.item, title: input.title };
  const found = await findOrAddItem(caller, pasted, { link: "item", title: "title" });
  if (!found.ok) return found;
  const { id: contentId, title } = found.value;
  const note = choice === "picked" ? input.note : "";

  // Under the lock, so that the post is not merged away meanwhile.
  return writingContent(async (tx): Promise<Result<string>> => {
    const choices = await choicesOf(week, tx);
    const stored = choices.find((one) => one.contentId === contentId);
    if ((stored?.choice ?? "none") === choice && (stored?.note ?? "") === note)
      return ok("Nothing had changed.");
    if (stored && was && (was.choice !== stored.choice || was.note !== stored.note)) return stale(stored);
    const isNewPick = choice === "picked" && stored?.choice !== "picked";
    const objection = isNewPick && (await objectionTo(tx, contentId, week, choices, now));
    if (objection) return fail("invalid", objection);

    const isThis = and(eq(weekChoices.weekStart, week.start), eq(weekChoices.contentId, contentId));
    if (stored?.choice === choice) {
      await tx.update(weekChoices).set({ note, userId, updated: now }).where(isThis);
    } else {
      await tx.delete(weekChoices).where(isThis);
      const row = { weekStart: week.start, contentId, note, userId, created: now, updated: now };
      if (choice !== "none") await tx.insert(weekChoices).values({ ...row, choice });
    }
    const { action, said } = DONE[choice];
    const subject = { subject: title, path: `/weekly/${week.name}` };
    await recordAudit(tx, caller, action, subject, describeChanges({ line: stored?.note }, { line: note }));
    return ok(stored?.choice === choice ? `Saved your line on “${title}”.` : `${said} “${title}”.`);
  });
});

function stale({ reviewer, choice, note }: Chosen): Failure {
  const did = choice === "left_out" ? "left this out" : `picked this${note && `, with the line “${note}”`}`;
  return {
    ...fail("stale", `${reviewer} has ${did}. Send it again to replace that with your choice.`),
    resend: { was: JSON.stringify({ choice, note }) },
  };
}

/** Why a post cannot be picked, if it cannot. */
async function objectionTo(
  tx: Transaction,
  contentId: number,
  week: Week,
  choices: Chosen[],
  now: Date,
): Promise<string | undefined> {
  const [post] = await tx
    .select({ posted: content.posted, undated: content.undated, isWarning: isWarnedAgainst(now) })
    .from(content)
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(and(eq(content.id, contentId), visible(now)));
  if (!post) return "Readers cannot see that item: it is hidden, off topic or dead.";
  if (post.isWarning) return "A review warns against that item.";
  if (!post.undated && post.posted >= week.end) return "That was posted after this week.";
  if (choices.filter(({ choice }) => choice === "picked").length >= MOST_PICKS)
    return `A week has at most ${MOST_PICKS} picks.`;
}
