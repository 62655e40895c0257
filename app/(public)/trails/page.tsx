import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { Empty, PageTitle } from "@/components/layout/page";
import { TrailCards } from "@/components/trails/trail-cards";
import { publishedTrails } from "@/lib/curation/trails/read";

export const metadata = publicPage({ title: "Trails", path: "/trails" });

export default async function Trails(): Promise<ReactNode> {
  const trails = await publishedTrails(await currentView());
  return (
    <>
      <PageTitle title="Trails">
        A trail is a reading list for one goal, in order, with a note on each step. Starter trails come with
        Cairn and lead through Django’s own documentation.
      </PageTitle>
      {trails.length > 0 ? (
        <TrailCards trails={trails} heading="h2" />
      ) : (
        <Empty title="No trails have been published yet">
          In the meantime, pick <a href="/topics">a topic</a>.
        </Empty>
      )}
    </>
  );
}
