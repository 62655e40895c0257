import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { Section } from "@/components/layout/page";
import { listManuals } from "@/lib/intake/manuals/list";
import { ManualRows } from "../manuals/rows";

export async function ManualsUnderWay(): Promise<ReactNode> {
  const manuals = (await load(listManuals, {})).filter(({ state }) => state !== "ready");
  if (manuals.length === 0) return null;
  return (
    <Section title="Manuals not yet read" id="manuals">
      <ManualRows manuals={manuals} />
    </Section>
  );
}
