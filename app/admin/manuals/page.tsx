import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load } from "@/app/_lib/request";
import { TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { Empty, PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { MOST_USED_PACKAGES } from "@/lib/analysis/facts/most-used-packages";
import { djangoZipsFolder } from "@/lib/intake/manuals/django";
import { listManuals } from "@/lib/intake/manuals/list";
import { settings } from "@/lib/platform/settings";
import { approve, approveMostUsed } from "./actions";
import { ManualRows } from "./rows";

export const metadata = privatePage("Manuals");

export default async function Manuals(): Promise<ReactNode> {
  const manuals = await load(listManuals, {});
  const django = djangoZipsFolder();
  return (
    <Split side={<Approvals />}>
      <PageTitle title="Manuals">
        Their sections are searched, and are in no list or feed. Each is read again weekly.
      </PageTitle>
      {!django.ok && django.code === "forbidden" && <p className="note mb-4">{django.message}</p>}
      {settings().CAIRN_ARCHIVE === "off" && (
        <p className="note mb-4">CAIRN_ARCHIVE is off, so no manual’s site is read.</p>
      )}
      {manuals.length === 0 && <Empty title="No manuals yet" />}
      <ManualRows manuals={manuals} />
    </Split>
  );
}

function Approvals(): ReactNode {
  return (
    <div className="space-y-6">
      <Panel title="The most used packages">
        <Form action={approveMostUsed}>
          <p className="fine">{MOST_USED_PACKAGES.join(", ")}</p>
          <button className="button">Approve these {MOST_USED_PACKAGES.length} manuals</button>
        </Form>
      </Panel>
      <Panel title="Another manual">
        <Form action={approve}>
          <TextField name="package" label="Name on PyPI" />
          <TextField
            name="url"
            label="Address of its manual"
            hint="A Sphinx or MkDocs site. Nothing outside this address is read."
          />
          <TextField name="release" label="Release (optional)" />
          <button className="button">Approve manual</button>
        </Form>
      </Panel>
    </div>
  );
}
