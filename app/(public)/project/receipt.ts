// The lines that were not used may be neither stored nor put in the address, so the browser carries them to the report.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { cookies } from "next/headers";
import { z } from "zod";
import { hashOf } from "@/lib/platform/hash";
import { packPackages } from "@/lib/publishing/project/address";
import type { Project, UnusedLine } from "@/lib/reading/dependencies/types";

const COOKIE = "cairn-unused-lines";
const KEPT_SECONDS = 10 * 60;
const MAX_CHARS = 2_500;
const MAX_LINES = 100;

const receipt = z.object({
  of: z.number(),
  count: z.int(),
  lines: z.array(z.object({ line: z.int().nullable(), text: z.string(), reason: z.string() })),
});

export type Receipt = z.output<typeof receipt>;

const markOf = ({ packages }: Project): number => hashOf(packPackages(packages));

export async function giveReceipt(project: Project, unused: UnusedLine[]): Promise<void> {
  const jar = await cookies();
  if (unused.length === 0) return void (jar.has(COOKIE) && jar.delete({ name: COOKIE, path: "/project" }));
  const written = (shown: number): string => {
    const json = JSON.stringify({ of: markOf(project), count: unused.length, lines: unused.slice(0, shown) });
    const value = deflateRawSync(json).toString("base64url");
    return value.length <= MAX_CHARS ? value : written(Math.floor(shown / 2));
  };
  jar.set(COOKIE, written(MAX_LINES), {
    path: "/project",
    maxAge: KEPT_SECONDS,
    httpOnly: true,
    sameSite: "strict",
  });
}

/** Null unless this browser has just sent this project's file, and it had such lines. */
export async function receiptFor(project: Project): Promise<Receipt | null> {
  const value = (await cookies()).get(COOKIE)?.value;
  if (!value) return null;
  try {
    const json = inflateRawSync(Buffer.from(value, "base64url"), { maxOutputLength: MAX_LINES * 1000 });
    const read = receipt.parse(JSON.parse(String(json)));
    return read.of === markOf(project) ? read : null;
  } catch {
    return null;
  }
}
