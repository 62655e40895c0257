import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { currentQuery, currentView, requireRole } from "@/app/_lib/request";
import { ActionButton } from "@/components/forms/action-button";
import { Checkbox, Select, TextField } from "@/components/forms/fields";
import { Form } from "@/components/forms/form";
import { PageTitle } from "@/components/layout/page";
import { Panel, Split } from "@/components/layout/split";
import type { Release } from "@/db/schema";
import { isShippedRelease } from "@/lib/index/taxonomy/edit-release";
import { addRelease, removeRelease } from "../actions";

export const metadata = privatePage("Releases");

const PROJECTS = { django: "Django", python: "Python" };

export default async function Releases(): Promise<ReactNode> {
  await requireRole("admin");
  const [{ taxonomy }, query] = await Promise.all([currentView(), currentQuery()]);
  const chosen = [...taxonomy.django, ...taxonomy.python].find(
    ({ project, version }) => project === query.project && version === query.version,
  );
  return (
    <Split side={<ReleaseForm release={chosen} />}>
      <PageTitle title="Releases">Only these versions can become tags. Choose one to change it.</PageTitle>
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
            {taxonomy[project].map(({ version, lts, released, endOfSupport }) => (
              <tr key={version} className="border-t border-line">
                <td className="py-1">
                  <a
                    href={`/admin/releases?project=${project}&version=${version}#release`}
                    className="inline-block min-w-12"
                  >
                    {version + (lts ? " LTS" : "")}
                  </a>
                </td>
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

function ReleaseForm({ release }: { release?: Release }): ReactNode {
  return (
    <div id="release">
      <Panel title={release ? `Change ${PROJECTS[release.project]} ${release.version}` : "Add a release"}>
        <Form
          action={addRelease}
          hidden={release && { project: release.project, version: release.version, replace: 1 }}
          was={release}
        >
          {!release && (
            <>
              <Select name="project" label="Project" options={Object.entries(PROJECTS)} />
              <TextField name="version" label="Version" />
            </>
          )}
          <TextField
            name="released"
            label="Release date"
            value={release?.released}
            hint="YYYY-MM-DD, or YYYY-MM while it is planned."
          />
          <TextField name="endOfSupport" label="End of support (optional)" value={release?.endOfSupport} />
          <TextField
            name="python"
            label="Python versions it runs on (optional)"
            value={release?.python.join(", ")}
          />
          <Checkbox name="lts" label="Long-term support" checked={release?.lts} />
          <button className="button">Save release</button>
        </Form>
        {release && !isShippedRelease(release) && (
          <ActionButton
            action={removeRelease}
            hidden={{ project: release.project, version: release.version }}
            tone="danger"
            confirm={`Delete ${release.version}, and take its tag off every post? This cannot be undone.`}
          >
            Delete this release
          </ActionButton>
        )}
        {release && <a href="/admin/releases">Add another instead</a>}
      </Panel>
    </div>
  );
}
