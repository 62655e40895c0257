import { z } from "zod";
import type { EditableField } from "@/db/schema";
import { privileged } from "@/lib/people/permissions";
import { failField, ok } from "@/lib/platform/result";
import { isoDay } from "@/lib/platform/time";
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
});

/** Only the fields that differ become a person's, so the feed still updates the others. */
export const editContent = privileged("admin", details, ({ id, ...typed }, caller) =>
  changingContent(caller, id, "content.edit", async (row, tx) => {
    const other = await findByAddress(tx, typed.url);
    if (other && other.id !== id) return failField("url", `“${other.title}” has that address already.`);
    if (!typed.posted && !row.undated) return failField("posted", "Give it a date.");
    const isNewDay = typed.posted && (row.undated || isoDay(typed.posted) !== isoDay(row.posted));
    const values = { ...typed, posted: (isNewDay && typed.posted) || row.posted };
    const undated = row.undated && !isNewDay;
    const changed = (Object.keys(values) as EditableField[]).filter((name) => values[name] !== row[name]);
    const urlKey = addressKey(values.url);
    await rememberAddress(tx, row, urlKey);
    const newLink = changed.includes("url") && { ...LINK_STATE_RESET, nextCheck: caller.now };
    const edited = [...new Set([...row.edited, ...changed])];
    return ok({ set: { ...values, ...newLink, urlKey, undated, edited }, detail: changed.join(", ") });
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
