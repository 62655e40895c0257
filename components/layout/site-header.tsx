// A client component, so that no page has to send its elements.
"use client";

import type { ReactNode } from "react";
import { SearchBox } from "@/components/browse/search-box";
import type { Role } from "@/lib/platform/vocabulary";
import { Cairn } from "./cairn";
import { NavLinks, type NavLink } from "./nav-links";

const FOR_READERS: NavLink[] = [
  ["/browse", "Browse"],
  ["/docs", "Docs"],
  ["/weekly", "Weekly"],
  ["/must-reads", "Must-reads"],
  ["/trails", "Trails"],
  ["/topics", "Topics"],
  ["/packages", "Packages"],
  ["/django", "Versions"],
  ["/project", "Project"],
  ["/suggest", "Suggest"],
];

const FOR_REVIEWERS: NavLink[] = [
  ["/review", "Review"],
  ["/account", "Account"],
];

const FOR_ROLE: Record<Role, NavLink[]> = {
  reviewer: FOR_REVIEWERS,
  admin: [["/admin", "Admin"], ...FOR_REVIEWERS],
};

const HAS_OWN_SEARCH = /^\/(browse|docs|review|(topics|sources|django)\/[^/]+)?$/;

export function SiteHeader({ path, role }: { path: string; role?: Role }): ReactNode {
  return (
    <header className="masthead">
      <a href="#main" className="sr-only focus:not-sr-only focus:block focus:p-3">
        Skip to content
      </a>
      <div className="page-width flex min-h-16 flex-wrap items-center gap-x-7 gap-y-2 py-3">
        <a href="/" className="flex items-center gap-2.5 font-serif text-xl font-semibold">
          <Cairn className="size-7 text-mint" />
          Django Cairn
        </a>
        <nav aria-label="Main" className="flex flex-wrap gap-x-3.5 text-[0.9375rem] sm:gap-x-5 sm:text-base">
          <NavLinks links={[...FOR_READERS, ...(role ? FOR_ROLE[role] : [])]} path={path} />
        </nav>
        {!HAS_OWN_SEARCH.test(path) && (
          <div className="w-full lg:ml-auto lg:max-w-60 lg:min-w-24 lg:flex-1">
            <SearchBox compact />
          </div>
        )}
      </div>
    </header>
  );
}
