import type { ReactNode } from "react";
import { Day } from "@/components/dates";
import type { Review } from "@/db/schema";

export function ReviewState({
  review: { published, publishDate },
  now,
}: {
  review: Review;
  now: Date;
}): ReactNode {
  if (!published || !publishDate) return <span className="badge guess">Draft saved</span>;
  return (
    <span className={publishDate > now ? "badge gold gap-1" : "badge firm gap-1"}>
      {publishDate > now ? "Scheduled for" : "Published"} <Day date={publishDate} />
    </span>
  );
}
