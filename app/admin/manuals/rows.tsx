import type { ReactNode } from "react";
import { Row } from "@/components/admin/row";
import { Moment } from "@/components/dates";
import { ActionButton } from "@/components/forms/action-button";
import type { ListedManual } from "@/lib/intake/manuals/list";
import { counted } from "@/lib/platform/plurals";
import { settings } from "@/lib/platform/settings";
import { readAgain, remove } from "./actions";

export function ManualRows({ manuals }: { manuals: ListedManual[] }): ReactNode {
  return (
    <ul className="rows empty:hidden">
      {manuals.map((manual) => (
        <Row key={manual.id} actions={<Buttons {...manual} />}>
          <strong>{manual.title}</strong> {manual.lastError && <span className="badge trouble">Failing</span>}
          <p className="fine">
            <a href={manual.url}>{manual.url}</a>
          </p>
          <p className="fine">
            <State {...manual} />
          </p>
          {manual.lastError && <p className="text-base text-rust">{manual.lastError}</p>}
        </Row>
      ))}
    </ul>
  );
}

function State({ state, readAt, nextRead, pages, sections, embedded, progress }: ListedManual): ReactNode {
  const isEmbedding = embedded < sections && settings().CAIRN_MODEL !== "off";
  return (
    <>
      {readAt && (
        <>
          {counted(sections, "section")} on {counted(pages, "page")}, stored <Moment date={readAt} />.{" "}
        </>
      )}
      {isEmbedding && `${embedded.toLocaleString("en")} can be found by meaning so far. `}
      {progress && `Reading its site: ${progress.done} of ${progress.total} addresses. `}
      {state === "waiting" && "Waiting to be read."}
      {!nextRead && "It came from a file, so it is not refreshed."}
      {nextRead && (state === "ready" || state === "failing") && (
        <>
          The next read is after <Moment date={nextRead} />.
        </>
      )}
    </>
  );
}

function Buttons({ id, readFrom, state }: ListedManual): ReactNode {
  return (
    <>
      {readFrom && (state === "ready" || state === "failing") && (
        <ActionButton action={readAgain} hidden={{ id }}>
          Read again
        </ActionButton>
      )}
      <ActionButton
        action={remove}
        hidden={{ id }}
        tone="danger"
        confirm="Remove this manual and all its sections? To have it back, it must be read again."
      >
        Remove
      </ActionButton>
    </>
  );
}
