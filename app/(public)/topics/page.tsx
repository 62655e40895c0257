import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView } from "@/app/_lib/request";
import { PageTitle } from "@/components/layout/page";

export const metadata = publicPage({ title: "Topics", path: "/topics" });

export default async function Topics(): Promise<ReactNode> {
  const { taxonomy } = await currentView();
  return (
    <>
      <PageTitle title="Topics">Each topic’s page puts its must-reads first.</PageTitle>
      <ul className="grid grid-cols-1 gap-x-10 sm:grid-cols-2 lg:grid-cols-3">
        {taxonomy.topics.map(({ slug, name, description }) => (
          <li key={slug} className="border-t border-line py-3">
            <a href={`/topics/${slug}`} className="headline">
              {name}
            </a>
            <p className="fine">{description}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
