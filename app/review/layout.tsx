import type { ReactNode } from "react";
import { currentAddress, requireRole } from "@/app/_lib/request";
import { Tabs, type NavLink } from "@/components/layout/nav-links";

const LINKS: NavLink[] = [
  ["/review", "Desk"],
  ["/review/mine", "Reviews"],
  ["/review/week", "The week"],
  ["/review/trails", "Trails"],
  ["/review/filtered", "Filtered out"],
];

export default async function ReviewLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await requireRole("reviewer");
  return (
    <>
      <Tabs label="Reviewing" links={LINKS} path={(await currentAddress()).pathname} />
      {children}
    </>
  );
}
