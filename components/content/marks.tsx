import type { ReactNode } from "react";
import { Credits } from "@/components/authors/credits";
import { PostedDay } from "@/components/dates";
import { KIND_LABELS, languageName, LEVEL_LABELS } from "@/components/labels";
import { WarningBadge } from "@/components/review/verdict";
import { compareVersions } from "@/lib/analysis/version-order";
import type { Item } from "@/lib/index/content/item";
import { counted } from "@/lib/platform/plurals";
import type { Level } from "@/lib/platform/vocabulary";

export function MustRead(): ReactNode {
  return <span className="badge gold">★ Must-read</span>;
}

/** A reviewer's word is solid; an estimate is dashed, and says that it is one. */
export function LevelBadge({ level, estimated }: { level: Level; estimated?: boolean }): ReactNode {
  return (
    <span className={estimated ? "badge guess" : "badge firm"}>
      {LEVEL_LABELS[level] + (estimated ? " (estimated)" : "")}
    </span>
  );
}

/** A manual is kept current, so its age would mislead. Release notes do belong to a date. */
export function showsDate({ kind, topics }: Item): boolean {
  return kind !== "docs" || topics.some(({ slug }) => slug === "releases");
}

export function Byline({ item }: { item: Item }): ReactNode {
  const { posted, undated, kind, durationSeconds, citedBy } = item;
  const length = durationSeconds ? `, ${Math.max(1, Math.round(durationSeconds / 60))}\u00a0min` : "";
  const namesKind = kind === "docs" ? !/documentation/i.test(item.source.title) : kind !== "article";
  return (
    <p className="byline">
      {namesKind && (
        <>
          <b data-kind={kind}>{KIND_LABELS[kind] + length}</b> ·{" "}
        </>
      )}
      <Credits item={item} />
      {showsDate(item) && (
        <>
          {" "}
          · <PostedDay posted={posted} undated={undated} />
        </>
      )}
      {citedBy > 0 && ` · ${`cited by ${counted(citedBy, "source")}`.replaceAll(" ", "\u00a0")}`}
    </p>
  );
}

const MOST_IN_A_ROW = 2;

/** Most writing is intermediate, so an estimate tells a reader something only when it is clearly not. */
function isLevelTelling({ level, levelEstimated, levelIsClear }: Item): boolean {
  return !levelEstimated || (levelIsClear && (level === "beginner" || level === "expert"));
}

/** A list's row is kept short: a level that tells something, the newest versions and the strongest topics. */
export function Marks({ item, inRow }: { item: Item; inRow?: boolean }): ReactNode {
  const most = inRow ? MOST_IN_A_ROW : Infinity;
  const newest = (versions: string[]): string[] => versions.toSorted(compareVersions).slice(-most);
  const [firstRemoval] = item.outdated.map(({ removedIn }) => removedIn).sort(compareVersions);
  return (
    <>
      <WarningBadge verdict={item.verdict} />
      {item.mustRead && <MustRead />}
      {item.level && (!inRow || isLevelTelling(item)) && (
        <LevelBadge level={item.level} estimated={item.levelEstimated} />
      )}
      {firstRemoval && <span className="badge trouble">{`Uses an API removed in ${firstRemoval}`}</span>}
      {item.retiredPackages.slice(0, most).map(({ name }) => (
        <a key={name} href={`/packages/${name}`} className="badge trouble">{`Uses ${name}, now retired`}</a>
      ))}
      {item.predates && (
        <span className="badge trouble">{`${item.predates.years} years older than Django ${item.predates.version}`}</span>
      )}
      {item.language && item.language !== "en" && (
        <span className="badge">{`In ${languageName(item.language)}`}</span>
      )}
      {newest(item.django).map((version) => (
        <a key={version} href={`/django/${version}`} className="badge">{`Django ${version}`}</a>
      ))}
      {newest(item.python).map((version) => (
        <a key={version} href={`/browse?python=${version}`} className="badge">{`Python ${version}`}</a>
      ))}
      {item.packages
        .filter((name) => !item.retiredPackages.some((retired) => retired.name === name))
        .slice(0, most)
        .map((name) => (
          <a key={name} href={`/packages/${name}`} className="badge">
            {name}
          </a>
        ))}
      {item.topics.slice(0, most).map(({ slug, name }) => (
        <a key={slug} href={`/topics/${slug}`} className="topic">
          {name}
        </a>
      ))}
    </>
  );
}
