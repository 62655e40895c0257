import type { ReactNode } from "react";
import { Section } from "@/components/layout/page";

export function FromTerminal({ endpoint }: { endpoint: string }): ReactNode {
  return (
    <Section title="As Markdown">
      <p>For a ticket or a terminal:</p>
      <pre className="rounded-md bg-wash p-3 text-sm wrap-anywhere whitespace-pre-wrap">
        {`curl --data-binary @uv.lock -H 'Accept: text/markdown' ${endpoint}`}
      </pre>
    </Section>
  );
}
