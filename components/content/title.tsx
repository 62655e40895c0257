import type { ReactNode } from "react";

/** Many authors put code in their titles between backticks. Nothing else in a title is markup. */
export function Title({ text }: { text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((piece, at) => (at % 2 ? <code key={at}>{piece}</code> : piece));
}
