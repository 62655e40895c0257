import { unescape } from "node:querystring";
import { headers } from "next/headers";
import { forbidden, notFound, redirect } from "next/navigation";
import { cache } from "react";
import type { User } from "@/db/schema";
import type { View } from "@/lib/index/content/item";
import { readTaxonomy } from "@/lib/index/taxonomy/read";
import { findMember } from "@/lib/people/accounts/sign-in";
import { holds, type Caller, type PrivilegedService } from "@/lib/people/permissions";
import type { Visitor } from "@/lib/people/rate-limit";
import { ADDRESS_HEADER, hasSessionCookie } from "@/lib/platform/request-headers";
import { serving } from "@/lib/platform/serving";
import type { Role } from "@/lib/platform/vocabulary";
import { field } from "@/lib/reading/typed-input";
import { auth } from "./auth";

export interface Params<Name extends string> {
  params: Promise<Record<Name, string>>;
}

/** The address being asked for. Only its path and query mean anything. */
export const currentAddress = cache(
  async (): Promise<URL> => new URL(`http://here.invalid${(await headers()).get(ADDRESS_HEADER) ?? "/"}`),
);

export async function currentQuery(): Promise<Record<string, string>> {
  return Object.fromEntries((await currentAddress()).searchParams);
}

/** This page with one query parameter changed, as for its next page. */
export async function hereWith(name: string, value: string | number): Promise<string> {
  const { pathname, search } = await currentAddress();
  const query = new URLSearchParams(search);
  query.set(name, String(value));
  return `${pathname}?${query}`;
}

export const currentView = cache(async (): Promise<View> => {
  // Reading the request first keeps Next.js from trying the database during a build.
  await headers();
  return { now: new Date(), taxonomy: await readTaxonomy() };
});

/** Read from the database on every request, so that a removal takes effect on the next one. */
export const currentMember = cache(async (): Promise<User | undefined> => {
  if (!hasSessionCookie((await headers()).get("cookie"))) return undefined;
  const email = (await auth())?.user?.email;
  return email ? findMember(email) : undefined;
});

export async function currentCaller(): Promise<Caller> {
  const member = await currentMember();
  const actor = member?.role
    ? { id: member.id, name: member.name ?? "Someone new", role: member.role }
    : null;
  return { actor, now: new Date() };
}

export function currentVisitor(): Visitor {
  return { client: serving.getStore()?.client ?? "unknown", now: new Date() };
}

/** Sends people where they need to go. It is the services that keep them out. */
export async function requireRole(role: Role): Promise<Caller> {
  const caller = await currentCaller();
  if (!caller.actor) redirect(`/sign-in?${new URLSearchParams({ next: (await currentAddress()).pathname })}`);
  if (!holds(caller.actor, role)) forbidden();
  if (!(await currentMember())?.name) redirect("/account");
  return caller;
}

/** What a privileged service gives a page. Any failure means that there is no such page. */
export async function load<Output>(service: PrivilegedService<Output>, input?: unknown): Promise<Output> {
  const result = await service(await requireRole(service.role), input);
  return result.ok ? result.value : notFound();
}

export function idOrNotFound(segment: string): number {
  return (/^[1-9]\d*$/.test(segment) ? field.id.safeParse(segment).data : undefined) ?? notFound();
}

/** A slug may be in any script, and Next.js gives it to a page encoded but to its metadata decoded. */
export function slugOrNotFound(segment: string): string {
  const slug = unescape(segment).toLowerCase();
  return /^[\p{L}\p{M}\p{N}-]+$/u.test(slug) ? slug : notFound();
}
