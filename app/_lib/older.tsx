import type { ReactNode } from "react";
import { NextPage } from "@/components/layout/page";
import { hereWith } from "./request";

/** The link to the next page of a list that is paged by `before`, if this page was full. */
export async function Older({
  rows,
  pageSize,
}: {
  rows: { id: number }[];
  pageSize: number;
}): Promise<ReactNode> {
  const last = rows[pageSize - 1];
  return last && <NextPage href={await hereWith("before", last.id)} label="Older" />;
}
