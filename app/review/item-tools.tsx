import type { ReactNode } from "react";
import { currentView, load } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { Choices, Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { listEditableTrails } from "@/lib/curation/trails/edit";
import { inspectContent } from "@/lib/index/content/inspect";
import { pick } from "@/lib/platform/pick";
import { dismissWarning, markOffTopic, overruleFilter, retag } from "./actions";
import { addToTrail } from "./trails/actions";

/** Corrections and trails, folded away. `onward` is where to go once the item is marked off topic. */
export async function ItemTools({
  contentId: id,
  onward,
}: {
  contentId: number;
  onward: string;
}): Promise<ReactNode> {
  const [{ row, analysis }, trails, { taxonomy }] = await Promise.all([
    load(inspectContent, { id }),
    load(listEditableTrails),
    currentView(),
  ]);
  const warnings = [
    ...analysis.removedApis,
    ...analysis.addedApis,
    ...(analysis.retiredPackages ?? []).map(({ value }) => ({ api: value })),
  ];
  return (
    <>
      <Form
        action={retag}
        hidden={{ id }}
        was={pick(row, "topics", "django", "python", "packages")}
        folded="Correct topics and versions"
      >
        <Choices
          type="checkbox"
          name="topics"
          label="Topics"
          options={taxonomy.topics.map(({ slug, name }) => [slug, name])}
          chosen={row.topics}
          className="columns-2 gap-4 text-[0.9375rem] sm:columns-3 *:break-inside-avoid"
        />
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            name="django"
            label="Django versions"
            value={row.django.join(", ")}
            hint="Such as 4.2, 5.2"
          />
          <TextField
            name="python"
            label="Python versions"
            value={row.python.join(", ")}
            hint="Such as 3.12"
          />
        </div>
        <TextField
          name="packages"
          label="Packages"
          value={row.packages.join(", ")}
          hint="By their names on PyPI, such as celery, django-allauth"
        />
        <button className="button">Save tags</button>
      </Form>

      {warnings.length > 0 && (
        <details>
          <summary>Dismiss API warnings</summary>
          {warnings.map(({ api }) => {
            const dismissed = row.corrections.dismissedApis?.includes(api);
            return (
              <div key={api} className="row justify-between py-1">
                <code className={dismissed ? "line-through" : ""}>{api}</code>
                <ActionButton action={dismissWarning} hidden={{ id, api, dismissed: dismissed ? 0 : 1 }}>
                  {dismissed ? "Restore" : "Dismiss"}
                </ActionButton>
              </div>
            );
          })}
        </details>
      )}

      <Form action={addToTrail} hidden={{ item: id }} folded="Add to a trail">
        {trails.length > 0 ? (
          <>
            <Select
              name="trailId"
              label="Trail"
              options={trails.map((trail) => [String(trail.id), trail.title])}
            />
            <TextField name="note" label="Note for this step" />
            <button className="button">Add step</button>
          </>
        ) : (
          <p>
            You have no trails yet. <a href="/review/trails">Start one</a>.
          </p>
        )}
      </Form>

      <Form
        action={row.onTopic ? markOffTopic : overruleFilter}
        hidden={{ id, onTopic: row.onTopic ? 0 : 1, onward }}
        leaves={row.onTopic}
        folded={row.onTopic ? "Mark as off topic" : "Overrule the topic filter"}
      >
        <p className="fine">Cairn’s own reading: {analysis.onTopic.evidence}</p>
        <button className="button quiet small">
          {row.onTopic ? "It is off topic: stop showing it" : "It is on topic: show it"}
        </button>
      </Form>
    </>
  );
}
