import type { ReactNode } from "react";
import type { ShownAuthor } from "@/lib/index/authors/shown";

export function AuthorList({ authors }: { authors: ShownAuthor[] }): ReactNode {
  return (
    <ul className="gap-x-10 sm:columns-2 lg:columns-4">
      {authors.map(({ slug, name, posts }) => (
        <li
          key={slug}
          className="flex break-inside-avoid items-baseline justify-between gap-3 border-t border-line py-1.5"
        >
          <a
            href={`/authors/${slug}`}
            dir="auto"
            className="min-w-0 text-ink no-underline hover:text-green hover:underline"
          >
            {name}
          </a>
          <span className="fine shrink-0 tabular-nums">
            {posts}
            <span className="sr-only"> in the index</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
