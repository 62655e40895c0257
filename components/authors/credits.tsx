import { Fragment, type ReactNode } from "react";
import { hostOf } from "@/components/labels";
import type { Item } from "@/lib/index/content/item";

/** Who made an item and where it appeared. The name of each who has a page leads to it. */
export function Credits({ item: { author, credits, source, url } }: { item: Item }): ReactNode {
  const sourceLink = (label: string): ReactNode => <a href={`/sources/${source.slug}`}>{label}</a>;
  if (!credits.some(({ slug }) => slug)) {
    return (
      <>
        {author && !source.title.includes(author) && `${author} · `}
        {sourceLink(source.title)}
      </>
    );
  }
  // A blog that is called after its author would say the name twice.
  const repeatsName = credits.some(({ name }) => source.title.includes(name));
  return (
    <>
      {credits.map(({ name, slug }, at) => (
        <Fragment key={slug ?? name}>
          {at > 0 && ", "}
          {slug ? (
            <a href={`/authors/${slug}`} dir="auto">
              {name}
            </a>
          ) : (
            name
          )}
        </Fragment>
      ))}
      {" · "}
      {sourceLink(repeatsName ? hostOf(url) : source.title)}
    </>
  );
}
