import type { ReactNode } from "react";
import { currentAddress, requireRole } from "@/app/_lib/request";
import { Tabs, type NavLink } from "@/components/layout/nav-links";

const LINKS: NavLink[] = [
  ["/admin", "Overview"],
  ["/admin/sources", "Sources"],
  ["/admin/content", "Content"],
  ["/admin/authors", "Authors"],
  ["/admin/cited", "Cited sites"],
  ["/admin/topics", "Topics"],
  ["/admin/packages", "Packages"],
  ["/admin/manuals", "Manuals"],
  ["/admin/releases", "Releases"],
  ["/admin/people", "People"],
  ["/admin/outbox", "Outbox"],
  ["/admin/audit", "Audit log"],
];

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await requireRole("admin");
  return (
    <>
      <Tabs label="Admin" links={LINKS} path={(await currentAddress()).pathname} />
      {children}
    </>
  );
}
