import type { Metadata } from "next";
import type { ReactNode } from "react";
import { privatePage, publicPage } from "@/app/_lib/metadata";
import { currentAddress, currentView } from "@/app/_lib/request";
import { PageTitle } from "@/components/layout/page";
import { FileForm } from "@/components/project/file-form";
import { FromTerminal } from "@/components/project/from-terminal";
import { RememberedProject } from "@/components/project/memory";
import { ProjectReport } from "@/components/project/report";
import { released } from "@/lib/index/taxonomy/support-status";
import { noteOnRequest } from "@/lib/platform/serving";
import { siteLink } from "@/lib/platform/settings";
import { projectAt } from "@/lib/publishing/project/address";
import { reportOn } from "@/lib/publishing/project/report";
import { checkProject } from "./actions";
import { receiptFor } from "./receipt";

export async function generateMetadata(): Promise<Metadata> {
  if ((await currentAddress()).searchParams.has("p")) return privatePage("Your project");
  return publicPage({
    title: "Check your project",
    description:
      "Paste a dependency file, and get its security advisories, its upgrade plan and its own feed.",
    path: "/project",
  });
}

export default async function ProjectPage(): Promise<ReactNode> {
  const query = (await currentAddress()).searchParams;
  if (!query.has("p")) return <Start />;
  const project = projectAt(query);
  if (!project.ok) {
    noteOnRequest({ isInvalid: true });
    return <Start trouble={project.message} />;
  }
  const [view, receipt] = await Promise.all([currentView(), receiptFor(project.value)]);
  const file = { project: project.value, unused: receipt?.lines ?? [] };
  const asked = await reportOn(file, query.get("to")?.trim(), view);
  const report = asked.ok ? asked : await reportOn(file, undefined, view);
  if (!report.ok) return <Start trouble={report.message} />;
  return (
    <ProjectReport
      report={report.value}
      trouble={
        asked.ok
          ? null
          : "That is not a later release of Django, so this is the plan for the sensible next one."
      }
      unusedCount={receipt?.count ?? 0}
      djangos={view.taxonomy.django}
      pythons={released(view.taxonomy.python, view.now)}
      now={view.now}
      endpoint={siteLink("/api/v1/project")}
    />
  );
}

function Start({ trouble }: { trouble?: string }): ReactNode {
  return (
    <div className="max-w-3xl">
      <PageTitle title="Check your project">
        <p>
          Send its dependency file, and get the security advisories that affect it, its retired packages, a
          checklist for the next Django and a feed of its own.
        </p>
      </PageTitle>
      {trouble && (
        <p role="alert" className="note trouble mb-6">
          {trouble}
        </p>
      )}
      <RememberedProject />
      <FileForm action={checkProject} />
      <FromTerminal endpoint={siteLink("/api/v1/project")} />
    </div>
  );
}
