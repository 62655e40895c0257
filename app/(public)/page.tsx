import type { ReactNode } from "react";
import { currentVersions } from "@/app/_lib/choices";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { UpgradeForm } from "@/components/content/upgrade-form";
import { NewsLines } from "@/components/guide/news-lines";
import { Hero } from "@/components/home/hero";
import { LevelCards } from "@/components/home/level-cards";
import { Empty, Section } from "@/components/layout/page";
import { ProjectNews } from "@/components/project/news";
import { TrailCards } from "@/components/trails/trail-cards";
import { frontPage } from "@/lib/publishing/guide/front-page";
import { usualUpgrade } from "@/lib/publishing/guide/upgrade";

export const metadata = publicPage({ path: "/" });

export default async function Home(): Promise<ReactNode> {
  const view = await currentView();
  const [{ mustReads, cited, latest, trails }, { versions }] = await Promise.all([
    frontPage(view),
    currentVersions(),
  ]);
  return (
    <>
      <Hero />
      <ProjectNews />
      <div className="grid grid-cols-1 gap-x-12 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <Section
          title={latest.thisWeek ? "This week in Django" : "Latest in Django"}
          more={["/weekly", latest.thisWeek ? "The whole week" : "By week"]}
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
        <div>
          {mustReads.length > 0 && (
            <Section title="Must-reads" more={["/must-reads", "All must-reads"]}>
              <ItemList items={mustReads} brief />
            </Section>
          )}
          <Section title="Keep up to date">
            <div className="card space-y-3 text-base">
              <p>
                <a href="/project" className="font-semibold">
                  Check your project
                </a>{" "}
                for security advisories, retired packages and the way to the next Django.
              </p>
              <UpgradeForm versions={versions} {...usualUpgrade(view)} />
            </div>
          </Section>
          {cited.length > 0 && (
            <Section title="Cited by others" more={["/browse?kind=article&sort=cited", "More cited"]}>
              <ItemList items={cited} brief />
            </Section>
          )}
        </div>
      </div>
      <Section title="Start at your level">
        <LevelCards />
      </Section>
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
