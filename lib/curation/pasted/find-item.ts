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

/** An item by its own address, its Cairn page's address or its id. A link that Cairn lacks is added. */
export async function findOrAddItem(
  caller: Permitted,
  typed: string,
  title?: string,
): Promise<Result<Content>> {
  const id = idIn(typed);
  if (id !== undefined) return itemWithId((await successorOf(id)) ?? id);
  const address = parseTypedAddress(typed);
  if (!address.ok) return address;
  const known = await findByAddress(db(), address.value);
  if (known) return ok(known);
  const added = await admitLink(caller, address.value, title);
  return added.ok ? itemWithId(added.value.id) : added;
}

async function itemWithId(id: number): Promise<Result<Content>> {
  const [row] = await db().select().from(content).where(eq(content.id, id));
  return row ? ok(row) : fail("not_found", `Cairn has no item ${id}.`);
}

export const pasteLink = privileged(
  "reviewer",
  z.object({ link: field.requiredLine(2000, "Paste a link."), title: field.optional(field.line(300)) }),
  async ({ link, title }, caller) => {
    const found = await findOrAddItem(caller, link, title);
    if (found.ok) return found;
    if (found.code !== "untitled") return failField("link", found.message);
    return failField("title", `${found.message} Type its title to add it anyway.`);
  },
);
