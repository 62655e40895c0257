import type { ReactNode } from "react";
import { PageTitle } from "@/components/layout/page";

export default function Forbidden(): ReactNode {
  return (
    <PageTitle eyebrow="403: forbidden" title="This page is for admins">
      <p>
        You are signed in as a reviewer. <a href="/review">Go to the review queue</a>.
      </p>
    </PageTitle>
  );
}
