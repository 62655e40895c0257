import type { ReactNode } from "react";
import { LevelBadge } from "@/components/content/marks";
import type { TrailSummary } from "@/lib/curation/trails/read";
import { counted } from "@/lib/platform/plurals";

export function TrailFacts({ trail }: { trail: TrailSummary }): ReactNode {
  return (
    <p className="row fine">
      <LevelBadge level={trail.level} />
      {counted(trail.stepCount, "step")} · {trail.author ? `by ${trail.author}` : "Starter trail"}
    </p>
  );
}

export function TrailCards({
  trails,
  heading: Heading = "h3",
}: {
  trails: TrailSummary[];
  heading?: "h2" | "h3";
}): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      {trails.map((trail) => (
        <li key={trail.id} className="card flex flex-col gap-2">
          <Heading className="text-base">
            <a href={`/trails/${trail.slug}`} className="headline">
              {trail.title}
            </a>
          </Heading>
          <p className="mb-auto text-base">{trail.goal}</p>
          <TrailFacts trail={trail} />
        </li>
      ))}
    </ul>
  );
}
