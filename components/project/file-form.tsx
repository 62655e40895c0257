"use client";

import { useActionState, type FormEvent, type ReactNode } from "react";
import { tooLargeToSend } from "@/lib/platform/form-limit";
import { MAX_DEPENDENCY_FILE_MIB } from "@/lib/reading/limits";
import { noteFileSent } from "./memory";

export interface Refusal {
  message: string;
  /** What was pasted, without its addresses. */
  text: string;
}

/** Leaves room for the rest of the form. */
const MAX_BYTES = MAX_DEPENDENCY_FILE_MIB * 2 ** 20 - 4096;

function refuseIfTooLarge({ currentTarget: field }: FormEvent<HTMLInputElement | HTMLTextAreaElement>): void {
  const size = "files" in field ? (field.files?.[0]?.size ?? 0) : field.value.length;
  field.setCustomValidity(size > MAX_BYTES ? tooLargeToSend(MAX_DEPENDENCY_FILE_MIB) : "");
}

/** Not a `Form`, which would send back all that was typed, passwords included. */
export function FileForm({
  action,
}: {
  action: (last: Refusal | null, form: FormData) => Promise<Refusal>;
}): ReactNode {
  const [refusal, send, isSending] = useActionState(action, null);
  return (
    <form action={send} onSubmit={noteFileSent} className="space-y-4">
      {refusal && (
        <p role="alert" className="note trouble">
          {refusal.message}
        </p>
      )}
      <div>
        <label htmlFor="text" className="mb-1 block font-semibold">
          Paste the file
        </label>
        <textarea
          key={refusal?.text}
          id="text"
          name="text"
          rows={9}
          spellCheck={false}
          autoCapitalize="off"
          defaultValue={refusal?.text}
          onChange={refuseIfTooLarge}
          placeholder={"Django==4.2.7\ndjangorestframework==3.14.0\ncelery==5.3.4"}
          aria-describedby="kinds"
          className="input font-mono text-sm"
        />
        <p id="kinds" className="fine mt-1">
          requirements.txt, pip freeze, pyproject.toml, uv.lock, poetry.lock, Pipfile or Pipfile.lock. A lock
          file tells the most, since only pinned versions can be checked for flaws.
        </p>
      </div>
      <div>
        <label htmlFor="file" className="mb-1 block font-semibold">
          Or upload it
        </label>
        <input id="file" name="file" type="file" onChange={refuseIfTooLarge} className="input" />
      </div>
      <button className="button" disabled={isSending}>
        Check project
      </button>
      <p className="fine">
        The file is neither stored nor logged, and no address in it is fetched or shown. The report’s own
        address holds only names and versions.
      </p>
    </form>
  );
}
