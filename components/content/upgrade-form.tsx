import type { ReactNode } from "react";
import { QueryForm } from "@/components/forms/query-form";

interface Props {
  versions: string[];
  /** Those of them that are not out yet. */
  planned?: string[];
  from?: string;
  to?: string;
}

export function UpgradeForm({ versions, planned = [], from, to }: Props): ReactNode {
  const picker = (name: string, label: ReactNode, chosen?: string): ReactNode => (
    <label className="flex items-center gap-1.5 font-semibold">
      {label}
      <select
        name={name}
        defaultValue={chosen}
        className={`input min-h-8 px-1 py-1 font-normal ${chosen && planned.includes(chosen) ? "w-auto" : "w-[4.25rem]"}`}
      >
        {versions.map((version) => (
          <option key={version} value={version}>
            {planned.includes(version) ? `${version} (not out yet)` : version}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <QueryForm action="/upgrade" className="row gap-1.5">
      {picker(
        "from",
        <span>
          Upgrade <span className="max-sm:sr-only">from</span>
        </span>,
        from,
      )}
      {picker("to", "to", to)}
      <button className="button quiet small">Plan</button>
    </QueryForm>
  );
}
