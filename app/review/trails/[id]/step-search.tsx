import type { ReactNode } from "react";
import { currentAddress, currentView } from "@/app/_lib/request";
import { ItemSummary } from "@/components/content/item-list";
import { QueryForm } from "@/components/forms/query-form";
import { ActionButton } from "@/components/forms/action-button";
import { Empty, Section } from "@/components/layout/page";
import type { TrailWithSteps } from "@/lib/curation/trails/read";
import { parseFilters } from "@/lib/search/filters";
import { findContent } from "@/lib/search/find";
import { addToTrail } from "../actions";

const RESULTS = 10;

/** The public search, with a button on each result. */
export async function StepSearch({ trail }: { trail: TrailWithSteps }): Promise<ReactNode> {
  const [{ searchParams }, view] = await Promise.all([currentAddress(), currentView()]);
  const q = searchParams.get("q")?.trim() ?? "";
  const filters = parseFilters(new URLSearchParams({ q }));
  const found = q && (filters.ok ? await findContent({ ...filters.value, limit: RESULTS }, view) : filters);
  const results = found && found.ok ? found.value : undefined;
  return (
    <Section title="Find a step" id="find">
      <QueryForm
        role="search"
        aria-label="Steps"
        action={`/review/trails/${trail.id}#find`}
        className="flex gap-2"
      >
        <input type="search" name="q" defaultValue={q} aria-label="Search for a step" className="input" />
        <button className="button quiet">Find</button>
      </QueryForm>
      {found && !found.ok && <Empty title={found.message} />}
      {results?.items.length === 0 && <Empty title="Nothing matches">Paste its link instead.</Empty>}
      <ol className="rows empty:hidden">
        {results?.items.map((item) => (
          <li key={item.id}>
            <ItemSummary item={item} />
            <div className="mt-2">
              {trail.steps.some((step) => step.item.id === item.id) ? (
                <span className="badge firm">On this trail</span>
              ) : (
                <ActionButton action={addToTrail} hidden={{ trailId: trail.id, item: item.id }}>
                  Add to this trail
                </ActionButton>
              )}
            </div>
          </li>
        ))}
      </ol>
    </Section>
  );
}
