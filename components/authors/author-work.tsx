import type { ReactNode } from "react";
import { counted } from "@/lib/platform/plurals";
import type { Kind } from "@/lib/platform/vocabulary";
import type { AuthorPage, Share } from "@/lib/publishing/guide/author-page";
import { queryString } from "@/lib/search/filters";

const MOST_UNFOLDED = 10;

const PIECES: Record<Kind, string> = {
  article: "post",
  talk: "talk",
  podcast: "episode",
  docs: "page",
  newsletter: "newsletter",
};

/** "11 talks and 3 episodes". */
export function describeWork(kinds: AuthorPage["kinds"]): string {
  return new Intl.ListFormat("en-GB").format(kinds.map(({ slug, count }) => counted(count, PIECES[slug])));
}

interface AsideProps extends Pick<AuthorPage, "topics" | "sites"> {
  slug: string;
  children: ReactNode;
}

export function AuthorAside({ slug: author, topics, sites, children }: AsideProps): ReactNode {
  return (
    <aside aria-label="About their work" className="space-y-8 text-base lg:pt-2">
      <Shares
        title="Topics"
        shares={topics}
        href={(slug) => `/browse${queryString({ author, tag: [slug] })}`}
      />
      <Shares title="Sites and events" shares={sites} href={(slug) => `/sources/${slug}`} />
      {children}
    </aside>
  );
}

interface SharesProps {
  title: string;
  shares: Share[];
  href: (slug: string) => string;
}

function Shares({ title, shares, href }: SharesProps): ReactNode {
  if (shares.length === 0) return null;
  const links = shares.map(({ slug, name, count }) => (
    <a key={slug} href={href(slug)} className="facet -mx-2">
      <span dir="auto" className="min-w-0">
        {name}
      </span>{" "}
      <small>{count}</small>
    </a>
  ));
  return (
    <section>
      <h2 className="eyebrow mb-2">{title}</h2>
      {links.slice(0, MOST_UNFOLDED)}
      {links.length > MOST_UNFOLDED && (
        <details>
          <summary>{`${links.length - MOST_UNFOLDED} more`}</summary>
          {links.slice(MOST_UNFOLDED)}
        </details>
      )}
    </section>
  );
}
