import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { load, type Params } from "@/app/_lib/request";
import { TrailView } from "@/components/trails/trail-view";
import { openTrail } from "@/lib/curation/trails/edit";

export const metadata = privatePage("Preview of a trail");

export default async function PreviewTrail({ params }: Params<"id">): Promise<ReactNode> {
  const trail = await load(openTrail, { trailId: (await params).id });
  return (
    <>
      <p className="note mb-5 max-w-3xl text-base">
        This is a preview of what is saved. <a href={`/review/trails/${trail.id}`}>Go back to the editor</a>
      </p>
      <TrailView trail={{ ...trail, steps: trail.steps.filter(({ trouble }) => trouble !== "withdrawn") }} />
    </>
  );
}
