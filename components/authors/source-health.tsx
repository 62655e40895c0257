import type { ReactNode } from "react";
import { Day, Moment } from "@/components/dates";
import { Section } from "@/components/layout/page";
import type { ShownStatus } from "@/lib/curation/authors/status";
import type { SourceCondition } from "@/lib/intake/sources/condition";
import { counted } from "@/lib/platform/plurals";

interface Props {
  shown: ShownStatus;
  condition: SourceCondition;
}

export function SourceHealth({ shown, condition }: Props): ReactNode {
  const { slug, title, type, shownCount, heldCount, readsArchive } = shown;
  return (
    <Section title="How it is doing">
      <p>
        {shownCount > 0 ? (
          <>
            <a href={`/sources/${slug}`}>See it in Cairn</a>, as “{title}”, with {counted(shownCount, "post")}
            .
          </>
        ) : (
          "It has no post to show, so it is not on the list of sources."
        )}
        {heldCount > 0 && ` ${counted(heldCount, "post")} ${heldCount === 1 ? "is" : "are"} held back.`}
      </p>
      <Reading shown={shown} condition={condition} />
      {type !== "manual" && !readsArchive && <p>Its archive is not read.</p>}
    </Section>
  );
}

function Reading({
  shown: { type, url, lastChecked, failingSince, lastError },
  condition,
}: Props): ReactNode {
  if (type === "manual")
    return <p>Only links that are added one by one are shown. Cairn reads nothing else there.</p>;
  if (condition === "paused")
    return <p className="note">An admin has paused it, so new posts do not come in.</p>;
  if (condition === "held")
    return (
      <p className="note trouble">
        Its feed has changed so much that new posts wait until an admin has looked.
      </p>
    );
  if (condition === "failing") {
    return (
      <p className="note trouble">
        <strong>
          Cairn cannot read it
          {failingSince && (
            <>
              , and has not since <Day date={failingSince} />
            </>
          )}
          .
        </strong>{" "}
        {lastError} It keeps trying.
      </p>
    );
  }
  if (type === "site") return <p>It has no feed, so its posts are read from its pages.</p>;
  if (!lastChecked) return <p>Its feed has yet to be read.</p>;
  return (
    <p>
      Its feed, {url}, works. It was last read on <Moment date={lastChecked} />.
    </p>
  );
}
