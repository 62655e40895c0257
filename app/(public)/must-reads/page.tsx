import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { LEVEL_LABELS } from "@/components/labels";
import { Empty, PageTitle, Section } from "@/components/layout/page";
import { mustReadsByLevel } from "@/lib/publishing/guide/must-reads";

export const metadata = publicPage({ title: "Must-reads", path: "/must-reads", feedQuery: "?must_read=1" });

export default async function MustReads(): Promise<ReactNode> {
  const groups = await mustReadsByLevel(await currentView());
  return (
    <div className="max-w-3xl">
      <PageTitle title="Must-reads">
        <p>
          What Cairn’s reviewers would press into your hands, by level. See also{" "}
          <a href="/reviews">the latest reviews</a>.
        </p>
      </PageTitle>
      {groups.length === 0 && (
        <Empty title="No must-reads have been marked yet">
          Until there are, follow <a href="/trails">a trail</a>, or see{" "}
          <a href="/browse?sort=cited">what the community cites</a>.
        </Empty>
      )}
      {groups.map(({ level, items }) => (
        <Section
          key={level}
          id={level}
          title={LEVEL_LABELS[level]}
          more={[`/browse?level=${level}&must_read=1`, "Search and filter these"]}
        >
          <ItemList items={items} />
        </Section>
      ))}
    </div>
  );
}
