import type { ReactNode } from "react";

export type NavLink = [href: string, label: string];

/** Marks the link that leads most nearly to where the reader is. */
export function NavLinks({
  links,
  path,
  className,
}: {
  links: NavLink[];
  path: string;
  className?: string;
}): ReactNode {
  const [current] = links
    .map(([href]) => href)
    .filter((href) => path === href || path.startsWith(`${href}/`))
    .sort((a, b) => b.length - a.length);
  return links.map(([href, label]) => (
    <a key={href} href={href} aria-current={href === current ? "page" : undefined} className={className}>
      {label}
    </a>
  ));
}

export function Tabs({ label, links, path }: { label: string; links: NavLink[]; path: string }): ReactNode {
  return (
    <nav aria-label={label} className="mb-4 sm:mb-8 flex flex-wrap gap-x-5 border-b border-line">
      <NavLinks links={links} path={path} className="tab" />
    </nav>
  );
}
