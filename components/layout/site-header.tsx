// A client component, so that no page has to send its elements.
"use client";

import type { ReactNode } from "react";
import { SearchBox } from "@/components/browse/search-box";
import type { Role } from "@/lib/platform/vocabulary";
import { Cairn } from "./cairn";
import { NavLinks, type NavLink } from "./nav-links";
import { Sheet, SheetButton } from "./sheet";

const MUST_READS: NavLink = ["/must-reads", "Must-reads"];

const FOR_READERS: NavLink[] = [
  ["/browse", "Browse"],
  ["/docs", "Docs"],
  ["/weekly", "Weekly"],
  MUST_READS,
  ["/trails", "Trails"],
  ["/topics", "Topics"],
  ["/authors", "Authors"],
  ["/packages", "Packages"],
  ["/django", "Versions"],
  ["/project", "Project"],
];

const FOR_REVIEWERS: NavLink[] = [
  ["/review", "Review"],
  ["/account", "Account"],
];

const FOR_ROLE: Record<Role, NavLink[]> = {
  reviewer: FOR_REVIEWERS,
  admin: [["/admin", "Admin"], ...FOR_REVIEWERS],
};

const HAS_OWN_SEARCH = /^\/(browse|docs|review|(topics|sources)\/[^/]+)?$/;

interface Props {
  path: string;
  role?: Role;
  hasMustReads: boolean;
}

export function SiteHeader({ path, role, hasMustReads }: Props): ReactNode {
  const links = FOR_READERS.filter((link) => hasMustReads || link !== MUST_READS);
  return (
    <header className="masthead">
      <a href="#main" className="sr-only focus:not-sr-only focus:block focus:p-3">
        Skip to content
      </a>
      {role && (
        <nav aria-label="Your work" className="bg-[#0004] text-[0.9375rem]">
          <div className="page-width flex justify-end gap-x-5">
            <NavLinks links={FOR_ROLE[role]} path={path} className="nav-link" />
          </div>
        </nav>
      )}
      <div className="group page-width flex h-13 items-center gap-x-3 lg:h-16 lg:gap-x-5 xl:gap-x-7">
        <a href="/" className="flex shrink-0 items-center gap-2 font-serif text-lg font-semibold sm:text-xl">
          <Cairn className="size-6 text-mint sm:size-7" />
          {/* A phone has room for the name or for a question. */}
          <span className="max-sm:group-has-[input:focus]:sr-only">Django Cairn</span>
        </a>
        <SheetButton sheet="menu" className="order-last ml-auto min-h-10 px-1 font-semibold">
          Menu
        </SheetButton>
        <Sheet id="menu" title="Menu">
          <nav
            aria-label="Main"
            className="flex gap-x-3 text-[0.9375rem] max-lg:flex-col xl:gap-x-4 xl:text-base"
          >
            <NavLinks links={links} path={path} className="nav-link max-lg:py-2.5 max-lg:text-lg" />
          </nav>
        </Sheet>
        {!HAS_OWN_SEARCH.test(path) && (
          <div className="min-w-0 flex-1 lg:ml-auto lg:max-w-60">
            <SearchBox compact />
          </div>
        )}
      </div>
    </header>
  );
}
