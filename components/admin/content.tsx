import type { ReactNode } from "react";
import { DateField, Select, TextArea, TextField, type Option } from "@/components/forms/fields";
import { KIND_LABELS } from "@/components/labels";
import type { Content } from "@/db/schema";

/** Why readers do not see an item, if they do not. */
export function ContentBadges({ row, now }: { row: Content; now: Date }): ReactNode {
  const reasons = {
    Hidden: row.hiddenReason,
    "Dead link": !row.active,
    "Off topic": !row.onTopic,
    "Dated in the future": row.posted > now,
  };
  return Object.entries(reasons).map(
    ([reason, applies]) =>
      applies && (
        <span key={reason} className="badge trouble">
          {reason}
        </span>
      ),
  );
}

export function ContentFields({ row }: { row?: Content }): ReactNode {
  const unsaid: Option[] = row ? [] : [["", "Work it out"]];
  return (
    <>
      <TextField name="title" label="Title" value={row?.title} />
      <TextArea name="description" label="Description" value={row?.description} />
      <TextField name="author" label="Author or speakers" value={row?.author} />
      <DateField name="posted" label="Date" date={row?.undated ? null : row?.posted} />
      <Select
        name="kind"
        label="Kind"
        value={row?.kind}
        options={[...unsaid, ...Object.entries(KIND_LABELS)]}
      />
    </>
  );
}
