import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, currentView, requireRole } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Package } from "@/lib/analysis/types";
import { isShippedPackage } from "@/lib/index/taxonomy/edit-package";
import { packagesByPurpose } from "@/lib/publishing/guide/packages";
import { addPackage, removePackage } from "../actions";
import { PackageManual } from "../manuals/package-manual";

export const metadata = privatePage("Packages");

export default async function Packages(): Promise<ReactNode> {
  await requireRole("admin");
  const [{ taxonomy }, { name = "" }] = await Promise.all([currentView(), currentQuery()]);
  const groups = packagesByPurpose(taxonomy);
  const form = <PackageForm known={taxonomy.packages.get(name)} purposes={[...groups.keys()]} />;
  return (
    <Split side={form}>
      <PageTitle title="Packages">Only these packages can become tags. Choose one to change it.</PageTitle>
      <dl className="rows">
        {[...groups].map(([purpose, packages]) => (
          <div key={purpose}>
            <dt className="font-semibold">{purpose}</dt>
            <dd className="flex flex-wrap gap-x-4 gap-y-1 text-base">
              {packages.map((known) => (
                <a key={known.name} href={`/admin/packages?name=${known.name}#package`}>
                  {known.name}
                </a>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Split>
  );
}

function PackageForm({ known, purposes }: { known?: Package; purposes: string[] }): ReactNode {
  return (
    <div id="package" className="space-y-6">
      <Panel title={known ? `Change ${known.name}` : "Add a package"}>
        <Form action={addPackage} hidden={known && { name: known.name, replace: 1 }} was={known}>
          {!known && <TextField name="name" label="Name on PyPI" />}
          <TextField name="summary" label="What it does" value={known?.summary} />
          <TextField
            name="purpose"
            label="Purpose"
            value={known?.purpose}
            list="purposes"
            hint="Packages with the same purpose are listed together."
          />
          <datalist id="purposes">
            {purposes.map((purpose) => (
              <option key={purpose} value={purpose} />
            ))}
          </datalist>
          <TextField name="docs" label="Address of its documentation" value={known?.docs} />
          <TextField
            name="imports"
            label="Import names (optional)"
            value={known?.imports.join(", ")}
            hint="Its top-level modules, with commas between."
          />
          <TextField name="aliases" label="Other names (optional)" value={known?.aliases.join(", ")} />
          <TextField
            name="ambiguousNames"
            label="Names that also mean something else (optional)"
            value={known?.ambiguousNames.join(", ")}
            hint="Such as “channels”. These count only where a post shows that it means the package."
          />
          <TextField
            name="useInstead"
            label="If it is retired, what to use (optional)"
            value={known?.useInstead}
            hint="Posts that rely on it get a warning. Put a package’s name between backticks."
          />
          <button className="button">Save package</button>
        </Form>
        {known && !isShippedPackage(known.name) && (
          <ActionButton
            action={removePackage}
            hidden={{ name: known.name }}
            tone="danger"
            confirm={`Delete ${known.name}, and take its tag off every post? This cannot be undone.`}
          >
            Delete this package
          </ActionButton>
        )}
        {known && <a href="/admin/packages">Add another instead</a>}
      </Panel>
      {known && <PackageManual known={known} />}
    </div>
  );
}
