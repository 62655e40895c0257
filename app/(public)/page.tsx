import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { NewsLines } from "@/components/guide/news-lines";
import { Hero } from "@/components/home/hero";
import { Empty, Section } from "@/components/layout/page";
import { ProjectNews } from "@/components/project/news";
import { TrailCards } from "@/components/trails/trail-cards";
import { released } from "@/lib/index/taxonomy/support-status";
import { frontPage, type Picks } from "@/lib/publishing/guide/front-page";
import { usualUpgrade } from "@/lib/publishing/guide/upgrade";

export const metadata = publicPage({ path: "/" });

const PICKS: Record<Picks["basis"], { title: string; more: [string, string] }> = {
  "must-read": { title: "Must-reads", more: ["/must-reads", "All must-reads"] },
  cited: { title: "What the community cites", more: ["/browse?kind=article&sort=cited", "More cited"] },
  docs: { title: "From the documentation", more: ["/browse?kind=docs", "All docs"] },
};

export default async function Home(): Promise<ReactNode> {
  const view = await currentView();
  const { picks, latest, trails } = await frontPage(view);
  return (
    <>
      <ProjectNews />
      <Hero
        versions={released(view.taxonomy.django, view.now).map(({ version }) => version)}
        upgrade={usualUpgrade(view)}
      />
      <div className="grid grid-cols-1 gap-x-12 lg:auto-cols-fr lg:grid-flow-col">
        {picks.length > 0 && (
          <div>
            {picks.map(({ basis, items }) => (
              <Section key={basis} {...PICKS[basis]}>
                <ItemList items={items} brief />
              </Section>
            ))}
          </div>
        )}
        <Section
          title={latest.thisWeek ? "This week in Django" : "Latest in Django"}
          more={["/weekly", "The whole week"]}
        >
          {latest.items.length > 0 ? (
            <ItemList items={latest.items} brief />
          ) : (
            <Empty title="The community’s posts will appear here">
              They arrive as sources are approved. Know a good Django blog? <a href="/suggest">Suggest it</a>.
            </Empty>
          )}
          <NewsLines news={latest.news} />
          <a href="/browse" className="inline-block py-1">
            Browse everything
          </a>
        </Section>
      </div>
      {trails.length > 0 && (
        <Section title="Trails" more={["/trails", "All trails"]}>
          <TrailCards trails={trails} />
        </Section>
      )}
      <Section title="Topics" more={["/topics", "What each covers"]}>
        <p className="row">
          {view.taxonomy.topics.map(({ slug, name }) => (
            <a key={slug} href={`/topics/${slug}`} className="chip">
              {name}
            </a>
          ))}
        </p>
      </Section>
    </>
  );
}
