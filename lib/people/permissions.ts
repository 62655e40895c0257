import type { z } from "zod";
import { fail, type Result } from "@/lib/platform/result";
import type { Role } from "@/lib/platform/vocabulary";
import { parseInput } from "@/lib/reading/typed-input";

export interface Actor {
  /** Null for the operator, who has no account. */
  id: string | null;
  name: string;
  role: Role;
}

/** Whoever can run `cairn` holds the database's password, and so is an admin. */
export const OPERATOR: Actor = { id: null, name: "The command line", role: "admin" };

/** Who is asking (null for a visitor), and when. */
export interface Caller {
  actor: Actor | null;
  now: Date;
}

export interface Permitted extends Caller {
  actor: Actor;
}

export interface PrivilegedService<Output> {
  (caller: Caller, input?: unknown): Promise<Result<Output>>;
  readonly role: Role;
}

export function holds(actor: Actor | null, role: Role): actor is Actor {
  return actor?.role === "admin" || actor?.role === role;
}

/** Makes a service that checks permission, then its input, before it does anything. */
export function privileged<Schema extends z.ZodType, Output>(
  role: Role,
  schema: Schema,
  run: (input: z.output<Schema>, caller: Permitted) => Promise<Result<Output>>,
): PrivilegedService<Output> {
  async function service({ actor, now }: Caller, input: unknown = {}): Promise<Result<Output>> {
    if (!actor) return fail("signed_out", "You are not signed in, or your sign-in has expired.");
    if (!holds(actor, role)) return fail("forbidden", "Only an admin can do this.");
    const parsed = parseInput(schema, input);
    return parsed.ok ? run(parsed.value, { actor, now }) : parsed;
  }
  return Object.assign(service, { role });
}
