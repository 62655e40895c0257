import type { ReactNode } from "react";
import { SearchBox } from "@/components/browse/search-box";
import { ItemList } from "@/components/content/item-list";
import { Section } from "@/components/layout/page";
import { releaseNotesUrl } from "@/lib/index/taxonomy/support-status";
import type { ReleasePage } from "@/lib/publishing/guide/release-page";
import type { UpgradeStep } from "@/lib/publishing/guide/upgrade";
import { changesInWords } from "@/lib/publishing/guide/upgrade-summary";
import { NewsLines } from "./news-lines";

interface Props extends ReleasePage {
  changes: Omit<UpgradeStep, "posts">;
  /** The version before it. */
  previous?: string;
  isOut: boolean;
}

export function ReleaseGuide({ changes, previous, isOut, about, mentions, news }: Props): ReactNode {
  const { release, highlights } = changes;
  const { version } = release;
  return (
    <div className="max-w-3xl">
      <section className="card space-y-1.5">
        <h2 className="text-xl">
          {isOut ? <a href={releaseNotesUrl(version)}>{`Django ${version} release notes`}</a> : "Not out yet"}
        </h2>
        {highlights && <p>{highlights}</p>}
        {previous && (
          <p className="text-base">
            <a href={`/upgrade?from=${previous}&to=${version}`}>{`What changes from ${previous}`}</a>
            {`: ${changesInWords(changes)}`}
          </p>
        )}
      </section>
      <Section title="About this release">
        {about.length > 0 ? (
          <ItemList items={about} />
        ) : (
          <p className="fine">
            No posts on this release are indexed yet. <a href="/suggest">Suggest one</a>.
          </p>
        )}
      </Section>
      <Section title={`Posts that mention ${version}`}>
        <SearchBox action={`/django/${version}`} placeholder={`Search posts that mention ${version}`} />
        {mentions.length > 0 && <ItemList items={mentions} brief />}
        <NewsLines news={news} />
        <p className="flex gap-x-5 text-base">
          <a href={`/django/${version}?sort=newest`}>All, by date</a>
          <a href={`/feed.xml?django=${version}`}>Feed</a>
        </p>
      </Section>
    </div>
  );
}
