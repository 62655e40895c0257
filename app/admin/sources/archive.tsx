import type { ReactNode } from "react";
import { load } from "@/app/_lib/request";
import { Moment } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import { Section } from "@/components/layout/page";
import type { Source } from "@/db/schema";
import { inspectArchive, type ArchiveDetails } from "@/lib/intake/archive/manage";
import { counted } from "@/lib/platform/plurals";
import { settings } from "@/lib/platform/settings";
import { setArchive } from "./actions";

export async function ArchiveSection({
  source: { id, readsArchive },
}: {
  source: Source;
}): Promise<ReactNode> {
  const details = await load(inspectArchive, { id });
  return (
    <Section title="Archive">
      {settings().CAIRN_ARCHIVE === "off" && (
        <p className="note">CAIRN_ARCHIVE is off, so no blog’s pages are read.</p>
      )}
      {readsArchive ? (
        <Findings {...details} />
      ) : (
        <p>Its pages are not read, and the posts that only they gave are off the site.</p>
      )}
      <ActionButton
        action={setArchive}
        hidden={{ id, read: readsArchive ? 0 : 1 }}
        tone={readsArchive ? "danger" : ""}
      >
        {readsArchive ? "Turn the archive off" : "Turn the archive on"}
      </ActionButton>
      {readsArchive && (
        <p className="fine">That also takes its finds off the site, until it is turned on again.</p>
      )}
    </Section>
  );
}

function Findings({
  archive,
  found,
  waiting,
  posts,
  lists,
  skipped,
  added,
  completed,
}: ArchiveDetails): ReactNode {
  if (!archive) return <p className="text-muted">Not looked at yet.</p>;
  const { scope, note, requests, resumeAt, nextLook } = archive;
  if (!scope) return <p className="text-muted">{note ?? "Not looked at yet."}</p>;
  return (
    <>
      {note && <p className="note trouble">{note}</p>}
      <p>
        Under <a href={scope.home}>{scope.origin + scope.path}</a>
        {scope.tag && ` and tagged “${scope.tag}”`}, Cairn has found {counted(found, "address", "addresses")}:{" "}
        {counted(posts, "post")}, {counted(lists, "list or sitemap", "lists and sitemaps")}, {waiting} still
        to read, and {found - posts - lists - waiting} skipped.
      </p>
      <p>
        It has added {counted(added, "post")} that no feed listed, and the whole text of {completed} more, in{" "}
        {counted(requests, "request")}. {resumeAt ? "Reading goes on" : "The next look is"} after{" "}
        <Moment date={resumeAt ?? nextLook} />.
      </p>
      {skipped.map(({ reason, count, examples }) => (
        <details key={reason} className="text-base">
          <summary>
            {reason} ({count})
          </summary>
          <ul className="fine">
            {examples.map((url) => (
              <li key={url}>
                <a href={url}>{url}</a>
              </li>
            ))}
            {count > examples.length && <li>and {count - examples.length} more</li>}
          </ul>
        </details>
      ))}
    </>
  );
}
