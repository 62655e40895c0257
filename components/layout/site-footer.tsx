// A client component, so that no page has to send its elements.
"use client";

import type { ReactNode } from "react";
import { CODE_OF_CONDUCT } from "@/components/labels";
import { NavLinks, type NavLink } from "./nav-links";

const LINKS: NavLink[] = [
  ["/about", "About"],
  ["/project", "Check your project"],
  ["/authors", "Authors"],
  ["/sources", "Sources"],
  ["/suggest", "Suggest a source"],
  ["/reviews", "Latest reviews"],
  ["/feed.xml", "Feed"],
  ["/tools", "Terminal, editor and API"],
  [CODE_OF_CONDUCT, "Code of Conduct"],
  ["/sign-in", "Reviewer sign-in"],
];

export function SiteFooter(): ReactNode {
  return (
    <footer className="fine mt-16 border-t border-line py-8">
      <div className="page-width space-y-3">
        <nav aria-label="Footer" className="flex flex-wrap gap-x-5 gap-y-1">
          <NavLinks links={LINKS} path="" className="py-0.5" />
        </nav>
        <p>Django Cairn links to its sources and never republishes them. It does not track you.</p>
      </div>
    </footer>
  );
}
