import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ContentListing, listMetadata, type ListPage } from "@/app/_lib/listing";
import { currentView, type Params } from "@/app/_lib/request";
import { ReleaseFacts, releaseName } from "@/components/content/release-facts";
import { PageTitle } from "@/components/layout/page";
import type { Release } from "@/db/schema";
import { released, supportStatus } from "@/lib/index/taxonomy/support-status";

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
  const [release, { taxonomy, now }] = await Promise.all([findRelease(props), currentView()]);
  const { version } = release;
  const status = supportStatus(release, now);
  const [latest] = released(taxonomy.django, now);
  return (
    <>
      <PageTitle eyebrow="Version" title={releaseName(release)}>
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
      <ContentListing page={pageOf(release)} placeholder={`Search posts about ${version}`} />
    </>
  );
}
