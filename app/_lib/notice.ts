import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { newSending, NOTICE_COOKIE, type Notice } from "@/components/forms/state";
import { localPath } from "@/lib/platform/local-path";
import { truncate } from "@/lib/reading/text/plain-text";
import { currentAddress } from "./request";

/** Long enough for the next page to be asked for. */
const KEPT_SECONDS = 5;
/** A cookie holds 4 KB. */
const MAX_BYTES = 2400;

const schema = z.object({
  id: z.string(),
  path: z.string(),
  message: z.string(),
  link: z.tuple([z.string().transform((href) => localPath(href, "/")), z.string()]).optional(),
});

/** For members only, whose pages are never shared. */
export async function leaveNotice(path: string, message: string, link?: Notice["link"]): Promise<void> {
  const fitting = Buffer.byteLength(message) > MAX_BYTES ? truncate(message, MAX_BYTES / 4) : message;
  const notice: Notice = { id: newSending(), path: path.replace(/[?#].*/, ""), message: fitting, link };
  const value = Buffer.from(JSON.stringify(notice)).toString("base64url");
  (await cookies()).set(NOTICE_COOKIE, value, { maxAge: KEPT_SECONDS, sameSite: "strict" });
}

export async function clearNotice(): Promise<void> {
  const jar = await cookies();
  if (jar.has(NOTICE_COOKIE)) jar.delete(NOTICE_COOKIE);
}

/** Ends an action on another page, which says what it did. */
export async function goTo(path: string, message: string, link?: Notice["link"]): Promise<never> {
  await leaveNotice(path, message, link);
  redirect(path);
}

export async function currentNotice(): Promise<Notice | undefined> {
  const value = (await cookies()).get(NOTICE_COOKIE)?.value;
  try {
    const notice = value ? schema.parse(JSON.parse(Buffer.from(value, "base64url").toString())) : undefined;
    return notice?.path === (await currentAddress()).pathname ? notice : undefined;
  } catch {
    return undefined;
  }
}
