import type { ReactNode } from "react";
import { PageTitle } from "@/components/layout/page";

export default function NotFound(): ReactNode {
  return (
    <PageTitle eyebrow="404: not found" title="The trail ends here">
      <p>
        There is nothing at this address, or it is no longer shown. <a href="/browse">Search the index</a>, or
        go back to <a href="/">the start</a>.
      </p>
    </PageTitle>
  );
}
