import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ContentListing, listMetadata, type ListPage } from "@/app/_lib/listing";
import { currentQuery, currentView, type Params } from "@/app/_lib/request";
import { ReleaseFacts, releaseName } from "@/components/content/release-facts";
import { ReleaseGuide } from "@/components/guide/release-guide";
import { PageTitle } from "@/components/layout/page";
import type { Release } from "@/db/schema";
import { released, supportStatus } from "@/lib/index/taxonomy/support-status";
import { releasePage } from "@/lib/publishing/guide/release-page";
import { changesIn } from "@/lib/publishing/guide/upgrade";
import { filtersSchema } from "@/lib/search/filters";

async function findRelease({ params }: Params<"version">): Promise<Release> {
  const [{ version }, { taxonomy }] = await Promise.all([params, currentView()]);
  return taxonomy.django.find((release) => release.version === version) ?? notFound();
}

function pageOf(release: Release): ListPage {
  const { version } = release;
  const description = `Django ${version}’s support status, its release notes, and what has been written about it.`;
  return {
    title: releaseName(release),
    description,
    path: `/django/${version}`,
    fixed: { django: version, sort: "best" },
  };
}

export async function generateMetadata(props: Params<"version">): Promise<Metadata> {
  return listMetadata(pageOf(await findRelease(props)));
}

export default async function Version(props: Params<"version">): Promise<ReactNode> {
  const [release, view, query] = await Promise.all([findRelease(props), currentView(), currentQuery()]);
  const { taxonomy, now } = view;
  const { version } = release;
  const status = supportStatus(release, now);
  const [latest] = released(taxonomy.django, now);
  // The reader's own version comes with every link, and asks for no list.
  const isList = Object.keys(query).some((name) => name !== "using" && name in filtersSchema.shape);
  return (
    <>
      <PageTitle eyebrow="Version" title={releaseName(release)} aboveList={isList}>
        <ReleaseFacts release={release} status={status} />
        {status !== "planned" && (
          <p className="flex flex-wrap gap-x-5 gap-y-1 text-base">
            <a href={`/browse?using=${version}`}>Everything that suits {version}</a>
            {latest && latest !== release && (
              <a href={`/upgrade?from=${version}&to=${latest.version}`}>Upgrade to {latest.version}</a>
            )}
          </p>
        )}
      </PageTitle>
      {isList ? (
        <ContentListing page={pageOf(release)} placeholder={`Search posts that mention ${version}`} />
      ) : (
        <ReleaseGuide
          {...await releasePage(release, view)}
          changes={changesIn(release, taxonomy.django)}
          previous={taxonomy.django[taxonomy.django.indexOf(release) + 1]?.version}
          isOut={status !== "planned"}
        />
      )}
    </>
  );
}
