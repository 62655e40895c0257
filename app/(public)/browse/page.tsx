import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ContentListing, listMetadata, type ListPage } from "@/app/_lib/listing";

const page: ListPage = { title: "Browse", path: "/browse" };

export function generateMetadata(): Promise<Metadata> {
  return listMetadata(page);
}

export default function Browse(): ReactNode {
  return (
    <>
      <h1 className="sr-only">Browse</h1>
      <ContentListing page={page} placeholder="A question, or some code" />
    </>
  );
}
