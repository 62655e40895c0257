import type { ReactNode } from "react";
import { Select, TextField, type Option } from "@/components/forms/fields";
import { HiddenParams } from "@/components/forms/hidden-params";
import { KIND_PLURALS, LEVEL_LABELS } from "@/components/labels";
import type { Topic } from "@/lib/analysis/types";
import { queryString, type Filters } from "@/lib/index/search/filters";

const ANY: Option = ["", "Any"];

export function QueueFilters({ filters, topics }: { filters: Filters; topics: Topic[] }): ReactNode {
  const { q, tag, kind, level, source, django, python, using } = filters;
  return (
    <form role="search" action="/review" className="space-y-3">
      <TextField name="q" type="search" label="Search the queue" value={q} />
      <Select
        name="tag"
        label="Topic"
        value={tag[0]}
        options={[ANY, ...topics.map(({ slug, name }): Option => [slug, name])]}
      />
      <Select name="kind" label="Kind" value={kind} options={[ANY, ...Object.entries(KIND_PLURALS)]} />
      <Select
        name="level"
        label="Estimated level"
        value={level}
        options={[ANY, ...Object.entries(LEVEL_LABELS)]}
      />
      <HiddenParams query={queryString({ source, django, python, using })} />
      <div className="row">
        <button className="button quiet">Filter</button>
        <a href="/review" className="px-2">
          Clear
        </a>
      </div>
    </form>
  );
}
