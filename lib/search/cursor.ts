import { z } from "zod";
import { fail, ok, type Result } from "@/lib/platform/result";

const LAST_MOMENT = Date.UTC(9999, 0);
const moment = z.int().min(Date.UTC(1000, 0)).max(LAST_MOMENT);

const cursorSchema = z.object({
  /** The list that it belongs to. */
  list: z.string(),
  /** A list may come in parts, each with its own order: must-reads, then the rest. */
  part: z.int().min(0).max(5),
  rank: z.int32(),
  posted: moment,
  id: z.int32(),
  /** When the first page was made, and the newest post and passage then, so that later pages rank alike. */
  asOf: z.tuple([moment, z.int32().min(0), z.int32().min(0).optional()]).optional(),
});

export const UNKNOWN_CURSOR = fail(
  "invalid",
  'The filter "cursor" is not one that this site gave out for this list.',
);

export type Cursor = z.infer<typeof cursorSchema>;

/** A post's place in a list, which runs by part, and then from the highest rank, date and id down. */
export type Place = Pick<Cursor, "part" | "rank" | "posted" | "id"> & {
  /** No post, but the point at which checking phrases and exclusions gave up. The next page starts there. */
  isStop?: boolean;
};

export function comparePlaces(a: Place, b: Place): number {
  return a.part - b.part || b.rank - a.rank || b.posted - a.posted || b.id - a.id;
}

export function writeCursor({ list, part, rank, posted, id, asOf }: Cursor): string {
  return Buffer.from([list, part, rank, posted, id, ...(asOf ?? [])].join()).toString("base64url");
}

export function readCursor(text: string | undefined, expectedList: string): Result<Cursor | undefined> {
  if (!text) return ok(undefined);
  const [list, ...numbers] = Buffer.from(text, "base64url").toString().split(",");
  const [part, rank, posted, id, ...asOf] = numbers.map(Number);
  const { data } = cursorSchema.safeParse({
    list,
    part,
    rank,
    posted,
    id,
    asOf: asOf.length ? asOf : undefined,
  });
  if (data?.list === expectedList && writeCursor(data) === text) return ok(data);
  return UNKNOWN_CURSOR;
}
