import type { ReactNode } from "react";
import { MAX_PASTED_LENGTH } from "@/lib/search/query/traceback";
import { SearchBox } from "./search-box";

interface Props {
  path: string;
  q: string | null;
  message: string;
  placeholder: string;
}

/** Stands in for a list whose address cannot be used. */
export function Refusal({ path, q, message, placeholder }: Props): ReactNode {
  const isTooLong = q !== null && q.length > MAX_PASTED_LENGTH;
  return (
    <div className="max-w-3xl space-y-4">
      <SearchBox action={path} q={q?.slice(0, MAX_PASTED_LENGTH)} placeholder={placeholder} />
      <p role="alert" className="note trouble">
        {isTooLong
          ? `That is more than the ${MAX_PASTED_LENGTH.toLocaleString("en")} characters that Cairn can search for. Try the question, the error or a part of the code alone.`
          : message}{" "}
        <a href={path}>Start again</a>
      </p>
    </div>
  );
}
