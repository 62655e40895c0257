import { z } from "zod";
import type { EditableField } from "@/db/schema";
import { describeChanges, ownChanges, wasField } from "@/lib/people/edits";
import { privileged } from "@/lib/people/permissions";
import { failField, ok } from "@/lib/platform/result";
import { KINDS } from "@/lib/platform/vocabulary";
import { addressKey } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { findByAddress, rememberAddress } from "./addresses";
import { changingContent } from "./change";
import { LINK_STATE_RESET } from "./link-state";

const whichItem = z.object({ id: field.id });

const details = whichItem.extend({
  url: field.address,
  title: field.requiredLine(500, "Give it a title."),
  description: field.line(600),
  author: field.line(500).transform((name) => name || null),
  posted: field.optional(field.day),
  kind: z.enum(KINDS),
  was: wasField,
});

/** Only the fields that they changed become a person's, so the feed still updates the others. */
export const editContent = privileged("admin", details, ({ id, was, ...typed }, caller) =>
  changingContent(caller, id, "content.edit", async (row, tx) => {
    const stored = { ...row, posted: row.undated ? undefined : row.posted };
    const changes = ownChanges(stored, { ...typed, posted: typed.posted }, was);
    if (!changes.ok) return changes;
    const changed = Object.keys(changes.value) as EditableField[];
    const values = { url: row.url, ...changes.value };
    const other = await findByAddress(tx, values.url);
    if (other && other.id !== id) return failField("url", `“${other.title}” has that address already.`);
    if (changed.includes("posted") && !values.posted) return failField("posted", "Give it a date.");
    const undated = row.undated && !values.posted;
    const urlKey = addressKey(values.url);
    await rememberAddress(tx, row, urlKey);
    const newLink = changed.includes("url") && { ...LINK_STATE_RESET, nextCheck: caller.now };
    const edited = [...new Set([...row.edited, ...changed])];
    return ok({
      set: { ...values, ...newLink, urlKey, undated, edited },
      detail: describeChanges(stored, changes.value),
    });
  }),
);

export const hideContent = privileged(
  "admin",
  whichItem.extend({ reason: field.requiredLine(500, "Say why, for the next admin.") }),
  ({ id, reason }, caller) =>
    changingContent(caller, id, "content.hide", () => ok({ set: { hiddenReason: reason }, detail: reason })),
);

export const restoreContent = privileged("admin", whichItem, ({ id }, caller) =>
  changingContent(caller, id, "content.restore", () => ok({ set: { hiddenReason: null } })),
);
