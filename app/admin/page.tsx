import type { ReactNode } from "react";
import { privatePage } from "@/app/_lib/metadata";
import { requireRole } from "@/app/_lib/request";
import { FailingFeeds, TroubledLinks } from "./_overview/health";
import { ManualsUnderWay } from "./_overview/manuals";
import { PageRequests } from "./_overview/page-requests";
import { PendingSources } from "./_overview/pending";
import { Reports } from "./_overview/reports";
import { Requests } from "./_overview/requests";
import { Status } from "./_overview/status";

export const metadata = privatePage("Admin");

export default async function Overview(): Promise<ReactNode> {
  await requireRole("admin");
  return (
    <>
      <h1>What needs a person</h1>
      <Status />
      <ManualsUnderWay />
      <PendingSources />
      <Requests />
      <PageRequests />
      <Reports />
      <FailingFeeds />
      <TroubledLinks />
    </>
  );
}
