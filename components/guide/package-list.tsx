import type { ReactNode } from "react";
import type { Package } from "@/lib/analysis/types";
import { counted } from "@/lib/platform/plurals";

export function PackageList({
  packages,
  counts,
}: {
  packages: Package[];
  counts?: Map<string, number>;
}): ReactNode {
  return (
    <ul className="space-y-2.5">
      {packages.map(({ name, summary, useInstead }) => {
        const count = counts?.get(name) ?? 0;
        return (
          <li key={name} className="leading-snug">
            <a href={`/packages/${name}`} className="mr-1 font-semibold">
              {name}
            </a>{" "}
            {useInstead && <span className="badge trouble mr-1">Retired</span>}{" "}
            {count > 0 && (
              <span className="text-sm whitespace-nowrap text-muted">{counted(count, "post")}</span>
            )}
            <span className="fine block">{summary}</span>
          </li>
        );
      })}
    </ul>
  );
}
