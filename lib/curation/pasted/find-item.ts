import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/connection";
import { content, type Content } from "@/db/schema";
import { findByAddress } from "@/lib/index/content/addresses";
import { successorOf } from "@/lib/index/content/detail";
import { privileged, type Permitted } from "@/lib/people/permissions";
import { fail, failField, ok, type Result } from "@/lib/platform/result";
import { settings } from "@/lib/platform/settings";
import { parseTypedAddress } from "@/lib/reading/addresses";
import { field } from "@/lib/reading/typed-input";
import { admitLink } from "./admit-link";

const CAIRN_PAGE = /^(?:(?:https?:\/\/)?([^/\s]*)\/content\/)?(\d{1,9})\/?(?:[?#]\S*)?$/;

/** Other sites have pages under /content/ too. */
function idIn(typed: string): number | undefined {
  const [, host, id] = CAIRN_PAGE.exec(typed) ?? [];
  return id && (!host || host === new URL(settings().CAIRN_URL).host) ? Number(id) : undefined;
}

/** An item by its own address, its Cairn page's address or its id. For a link that Cairn lacks, the address. */
export async function findItem(typed: string): Promise<Result<Content | string>> {
  const id = idIn(typed);
  if (id !== undefined) return itemWithId((await successorOf(id)) ?? id);
  const address = parseTypedAddress(typed);
  return address.ok ? ok((await findByAddress(db(), address.value)) ?? address.value) : address;
}

/** The same, but a link that Cairn lacks is added. `fields` name the form's, for a failure. */
export async function findOrAddItem(
  caller: Permitted,
  { link, title }: { link: string; title?: string },
  fields = { link: "link", title: "title" },
): Promise<Result<Content>> {
  const found = await findItem(link);
  if (!found.ok) return failField(fields.link, found.message);
  if (typeof found.value !== "string") return ok(found.value);
  const added = await admitLink(caller, found.value, title);
  if (added.ok) return itemWithId(added.value.id);
  if (added.code !== "untitled") return failField(fields.link, added.message);
  return failField(fields.title, `${added.message} Type its title to add it anyway.`);
}

async function itemWithId(id: number): Promise<Result<Content>> {
  const [row] = await db().select().from(content).where(eq(content.id, id));
  return row ? ok(row) : fail("not_found", `Cairn has no item ${id}.`);
}

export const pasteLink = privileged(
  "reviewer",
  z.object({ link: field.requiredLine(2000, "Paste a link."), title: field.optional(field.line(300)) }),
  (pasted, caller) => findOrAddItem(caller, pasted),
);
