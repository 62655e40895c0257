import type { ReactNode } from "react";
import { Select, type Option } from "@/components/forms/fields";
import { QueryForm } from "@/components/forms/query-form";
import { KIND_PLURALS, LEVEL_LABELS } from "@/components/labels";
import type { Topic } from "@/lib/analysis/types";
import type { Queue } from "@/lib/curation/reviews/queue";
import { deskQuery } from "./shortlists";

const ANY: Option = ["", "Any"];

export function QueueFilters({
  list,
  filters,
  topics,
}: Pick<Queue, "list" | "filters"> & { topics: Topic[] }): ReactNode {
  const { q, tag, kind, level } = filters;
  const others = { ...filters, q: undefined, tag: [], kind: undefined, level: undefined, cursor: undefined };
  return (
    <QueryForm
      role="search"
      aria-label="The desk"
      action="/review"
      keep={deskQuery({ list, filters: others })}
      className="space-y-1"
    >
      <div className="flex gap-2">
        <input
          type="search"
          name="q"
          defaultValue={q}
          aria-label="Find something to review"
          placeholder="Find something to review"
          className="input"
        />
        <button className="button quiet">Find</button>
      </div>
      <details open={Boolean(tag[0] ?? kind ?? level)}>
        <summary>Keep to a topic, kind or level</summary>
        <div className="grid grid-cols-2 items-end gap-3 pb-2 sm:grid-cols-[2fr_1fr_1fr_auto]">
          <Select
            name="tag"
            label="Topic"
            value={tag[0]}
            options={[ANY, ...topics.map(({ slug, name }): Option => [slug, name])]}
          />
          <Select name="kind" label="Kind" value={kind} options={[ANY, ...Object.entries(KIND_PLURALS)]} />
          <Select name="level" label="Level" value={level} options={[ANY, ...Object.entries(LEVEL_LABELS)]} />
          <button className="button quiet">Filter</button>
        </div>
      </details>
    </QueryForm>
  );
}
