import type { ReactNode } from "react";
import type { Snippet } from "@/lib/search/types";

export function Marked({ snippet }: { snippet: Snippet }): ReactNode {
  return snippet.map(({ text, marked }, index) => (marked ? <mark key={index}>{text}</mark> : text));
}
