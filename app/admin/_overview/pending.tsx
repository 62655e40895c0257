import { Suspense, type ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { DecisionFields, SuggestionNotes } from "@/components/admin/suggestions";
import { Checkbox } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Section } from "@/components/layout/page";
import { listSources } from "@/lib/intake/sources/inspect";
import { counted } from "@/lib/platform/plurals";
import { decide } from "../actions";
import { LivePreview } from "../sources/preview";

const MOST_LISTED = 300;
/** Each preview is a request to someone's site. */
const MOST_PREVIEWED = 10;

export async function PendingSources(): Promise<ReactNode> {
  const pending = await load(listSources, { state: "pending", limit: MOST_LISTED });
  const suggested = pending.filter(
    ({ origin, suggestions, objection }) => objection || origin !== "starter" || suggestions.length > 0,
  );
  const starters = pending.filter((source) => !suggested.includes(source));
  return (
    <Section title="Suggestions" id="suggestions">
      <Form action={decide} enter={false}>
        {suggested.length === 0 && <p className="text-muted">No suggestions are waiting.</p>}
        {suggested.map(({ id, title, url, suggestions, objection }, index) => (
          <div key={id} className="card grid grid-cols-1 gap-x-8 gap-y-3 lg:grid-cols-2">
            <div className="space-y-2">
              <Checkbox
                name="ids"
                value={String(id)}
                checked={suggested.length === 1 && !objection}
                label={<span className="headline">{title}</span>}
              />
              <p className="fine">
                <a href={url}>{url}</a> · <a href={`/admin/sources/${id}`}>Preview and decide on its own</a>
              </p>
              <SuggestionNotes suggestions={suggestions} objection={objection} />
            </div>
            {index < MOST_PREVIEWED && (
              <Suspense fallback={<p className="fine noscript:hidden">Reading its feed…</p>}>
                <LivePreview id={id} />
              </Suspense>
            )}
          </div>
        ))}
        {suggested.length > 0 && <DecisionFields what=" ticked" />}
      </Form>

      <Form action={decide} enter={false}>
        {starters.length > 0 && (
          <div className="card mt-6 space-y-3">
            <h3>{counted(starters.length, "starter source")}</h3>
            <p>
              Well-known Django blogs, podcasts, newsletters and talks. None is contacted until you approve
              it.
            </p>
            <details>
              <summary>Choose among them</summary>
              <div className="gap-6 pt-2 text-base sm:columns-2 lg:columns-3">
                {starters.map(({ id, title }) => (
                  <Checkbox key={id} name="ids" value={String(id)} checked label={title} />
                ))}
              </div>
            </details>
            <button name="decision" value="approve" className="button">
              Approve the starter sources
            </button>
          </div>
        )}
      </Form>
    </Section>
  );
}
