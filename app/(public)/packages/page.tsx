import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { PackageList } from "@/components/guide/package-list";
import { PageTitle } from "@/components/layout/page";
import type { Package } from "@/lib/analysis/types";
import { countByPackage, packagesByPurpose } from "@/lib/publishing/guide/packages";

const DESCRIPTION = "Well-known packages by purpose, with what the community has written about each.";

const UNFOLDED = 3;

export const metadata = publicPage({ title: "Packages", description: DESCRIPTION, path: "/packages" });

export default async function Packages(): Promise<ReactNode> {
  const view = await currentView();
  const counts = await countByPackage(view);
  const weight = ({ name, useInstead }: Package): number => (useInstead ? -1 : (counts.get(name) ?? 0));
  const total = (packages: Package[]): number =>
    packages.reduce((sum, { name }) => sum + (counts.get(name) ?? 0), 0);
  const groups = [...packagesByPurpose(view.taxonomy)].sort(([, a], [, b]) => total(b) - total(a));
  return (
    <>
      <PageTitle title="Packages">{DESCRIPTION} Those most written about come first.</PageTitle>
      <div className="grid gap-x-10 sm:grid-cols-2 lg:grid-cols-3">
        {groups.map(([purpose, packages]) => {
          const first = packages.toSorted((a, b) => weight(b) - weight(a));
          // Folding a single package away would save no room.
          const rest = first.length > UNFOLDED + 1 ? first.splice(UNFOLDED) : [];
          return (
            <section key={purpose} className="min-w-0 border-t border-line pt-3 pb-5">
              <h2 className="mb-2 text-xl">{purpose}</h2>
              <PackageList packages={first} counts={counts} />
              {rest.length > 0 && (
                <details className="mt-1.5 open:space-y-1.5">
                  <summary className="text-[0.9375rem] font-normal">{`${rest.length} more`}</summary>
                  <PackageList packages={rest} counts={counts} />
                </details>
              )}
            </section>
          );
        })}
      </div>
    </>
  );
}
