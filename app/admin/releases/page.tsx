import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentView, requireRole } from "@/app/_lib/request";
import { Checkbox, Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import { addRelease } from "../actions";

export const metadata = privatePage("Releases");

const PROJECTS = { django: "Django", python: "Python" };

export default async function Releases(): Promise<ReactNode> {
  await requireRole("admin");
  const { catalogue } = await currentView();
  const form = (
    <Panel title="Add or replace a release">
      <Form action={addRelease}>
        <Select name="project" label="Project" options={Object.entries(PROJECTS)} />
        <TextField name="version" label="Version" />
        <TextField name="released" label="Release date" hint="YYYY-MM-DD, or YYYY-MM while it is planned." />
        <TextField name="endOfSupport" label="End of support (optional)" />
        <TextField name="python" label="Python versions it runs on (optional)" />
        <Checkbox name="lts" label="Long-term support" />
        <button className="button">Save release</button>
      </Form>
    </Panel>
  );
  return (
    <Split side={form}>
      <PageTitle title="Releases">Only these versions can become tags.</PageTitle>
      {(["django", "python"] as const).map((project) => (
        <table key={project} className="mb-8 w-full table-fixed text-left text-base tabular-nums">
          <thead>
            <tr>
              <th>{PROJECTS[project]}</th>
              <th>Released</th>
              <th>Support ends</th>
            </tr>
          </thead>
          <tbody>
            {catalogue[project].map(({ version, lts, released, endOfSupport }) => (
              <tr key={version} className="border-t border-line">
                <td className="py-1">{version + (lts ? " LTS" : "")}</td>
                <td>{released}</td>
                <td>{endOfSupport ?? "Unknown"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </Split>
  );
}
