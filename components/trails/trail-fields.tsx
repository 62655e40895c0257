import type { ReactNode } from "react";
import { Select, TextArea, TextField } from "@/components/forms/fields";
import { LEVEL_LABELS } from "@/components/labels";
import type { TrailSummary } from "@/lib/curation/trails/read";

export function TrailFields({ trail }: { trail?: TrailSummary }): ReactNode {
  return (
    <>
      <TextField name="title" label="Title" value={trail?.title} required />
      <TextArea
        name="goal"
        label="Goal"
        value={trail?.goal}
        rows={3}
        required
        hint="What a reader can do by the end."
      />
      <Select name="level" label="Level" value={trail?.level} options={Object.entries(LEVEL_LABELS)} />
    </>
  );
}
