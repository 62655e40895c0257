import type { ReactNode } from "react";
import { Row } from "@/components/admin/row";
import { Moment } from "@/components/dates";
import type { JobStatus } from "@/lib/operations/jobs/status";
import { findProblems } from "@/lib/operations/problems";
import { counted } from "@/lib/platform/plurals";
import { settings } from "@/lib/platform/settings";

const SCHEDULERS = {
  timer: "Run by the built-in timer.",
  inngest: "Run by Inngest.",
  off: "The scheduler is off, so these are left to cron and the command line.",
};

/** Whether Cairn itself is well, and if not, why. */
export async function Status(): Promise<ReactNode> {
  const { problems, jobs, feeds, mail } = await findProblems(new Date());
  const troubled = jobs.filter(({ error, stalled }) => error !== null || stalled).length;
  return (
    <section aria-label="Status" className="mt-6 space-y-3">
      {problems.map(({ what, cause }) => (
        <p key={what} className="note trouble">
          <strong>{what}</strong> {cause}
        </p>
      ))}
      <ul className="grid gap-3 sm:grid-cols-3">
        <Total
          href="/admin/sources?state=failing"
          title={`${feeds.failing} of ${counted(feeds.fetched, "feed")} failing`}
        >
          {feeds.held} on hold
        </Total>
        <Total href="/admin/outbox" title={`${counted(mail.waiting, "mail")} waiting`}>
          {settings().SMTP_URL ? `${mail.refused} refused` : "SMTP_URL is not set, so none is sent"}
        </Total>
        <Total href="#jobs" title={`${troubled} of ${counted(jobs.length, "job")} in trouble`}>
          {SCHEDULERS[settings().scheduler]}
        </Total>
      </ul>
      <details id="jobs" open={troubled > 0}>
        <summary>Each job’s last run</summary>
        <Jobs jobs={jobs} />
      </details>
    </section>
  );
}

function Total({ href, title, children }: { href: string; title: string; children: ReactNode }): ReactNode {
  return (
    <li className="card">
      <a href={href} className="headline">
        {title}
      </a>
      <p className="fine">{children}</p>
    </li>
  );
}

function Jobs({ jobs }: { jobs: JobStatus[] }): ReactNode {
  return (
    <ul className="rows">
      {jobs.map(({ name, label, lastRun, summary, error, stalled }) => (
        <Row
          key={name}
          actions={<span className="fine">{lastRun ? <Moment date={lastRun} /> : "Not run yet"}</span>}
        >
          <strong>{label}</strong> {stalled && <span className="badge trouble">Stalled</span>}
          <p className={error ? "text-base text-rust" : "fine"}>{error ?? summary}</p>
        </Row>
      ))}
    </ul>
  );
}
