import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Panel } from "@/components/layout/split";
import type { Package } from "@/lib/analysis/types";
import { listManuals } from "@/lib/intake/manuals/list";
import { approve } from "./actions";
import { ManualRows } from "./rows";

export async function PackageManual({ known: { name, docs } }: { known: Package }): Promise<ReactNode> {
  const manuals = (await load(listManuals, {})).filter((manual) => manual.package === name);
  return (
    <Panel title="Its manual">
      <ManualRows manuals={manuals} />
      <Form action={approve} hidden={{ package: name }}>
        <TextField
          name="url"
          label="Address to read"
          value={manuals[0]?.readFrom ?? docs}
          hint="A Sphinx or MkDocs site. Nothing outside this address is read."
        />
        <button className="button">Approve manual</button>
      </Form>
    </Panel>
  );
}
