import type { ReactNode } from "react";
import type { ShownAuthor } from "@/lib/index/authors/shown";
import { counted } from "@/lib/platform/plurals";

/** Stands above a search that names them. */
export function AuthorOffers({ authors }: { authors: ShownAuthor[] }): ReactNode {
  return authors.map(({ slug, name, posts }) => (
    <p key={slug} className="note mb-3 text-base">
      Author:{" "}
      <a href={`/authors/${slug}`} dir="auto" className="font-semibold">
        {name}
      </a>{" "}
      <span className="text-muted">{`(${counted(posts, "item")})`}</span>
    </p>
  ));
}
