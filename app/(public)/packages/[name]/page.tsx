import type { Metadata } from "next";
import { notFound, permanentRedirect } from "next/navigation";
import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { currentView, type Params } from "@/app/_lib/request";
import { ItemList } from "@/components/content/item-list";
import { MarkdownLine } from "@/components/content/markdown";
import { PackageList } from "@/components/guide/package-list";
import { Empty, PageTitle, Section } from "@/components/layout/page";
import type { Package } from "@/lib/analysis/types";
import { guessPackage } from "@/lib/index/taxonomy/find-package";
import { newestReleases } from "@/lib/index/taxonomy/package-releases";
import { writtenDay } from "@/lib/platform/time";
import { packagePage } from "@/lib/publishing/guide/packages";

async function packageOf({ params }: Params<"name">): Promise<Package> {
  const [{ name }, { taxonomy }] = await Promise.all([params, currentView()]);
  const known = guessPackage(name, taxonomy) ?? notFound();
  return known.name === name ? known : permanentRedirect(`/packages/${known.name}`);
}

export async function generateMetadata(props: Params<"name">): Promise<Metadata> {
  const { name, summary } = await packageOf(props);
  return publicPage({
    title: name,
    description: summary,
    path: `/packages/${name}`,
    feedQuery: `?package=${name}`,
  });
}

export default async function PackagePage(props: Params<"name">): Promise<ReactNode> {
  const { known, best, newest, alternatives, addOns, addsTo, related } = await packagePage(
    await packageOf(props),
    await currentView(),
  );
  const { name, summary, purpose, docs, useInstead } = known;
  const release = (await newestReleases([name])).get(name);
  const others = [
    { title: "Adds to", packages: addsTo },
    { title: "Alternatives", packages: alternatives },
    { title: "Add-ons", packages: addOns },
    { title: `Also under ${purpose}`, packages: related },
  ].filter(({ packages }) => packages.length > 0);
  return (
    <div className="grid grid-cols-1 gap-x-14 gap-y-10 lg:grid-cols-[minmax(0,1fr)_18rem]">
      <div>
        <PageTitle eyebrow="Package" title={name}>
          <p>{summary}</p>
          {release && (
            <p className="text-base">
              {`Newest: ${release.version}${release.released ? `, of ${writtenDay(release.released)}` : ""}. `}
              {`Django that it declares: ${release.django.join(", ") || "does not say"}.`}
            </p>
          )}
          <p className="flex flex-wrap gap-x-5 gap-y-1 text-base">
            <a href={docs}>Documentation</a>
            <a href={`https://pypi.org/project/${name}/`}>On PyPI</a>
            <a href={`/feed.xml?package=${name}`} rel="nofollow">
              Feed
            </a>
          </p>
        </PageTitle>
        {useInstead && (
          <p className="note trouble">
            <strong>This package is retired.</strong> Use <MarkdownLine text={useInstead} />.
          </p>
        )}
        {best.length + newest.length === 0 && (
          <Empty title="Nothing on it is indexed yet">
            <a href={`/browse?q=${name}`}>Search for mentions of it</a>, or{" "}
            <a href="/suggest">suggest a post</a>.
          </Empty>
        )}
        {best.length > 0 && (
          <Section title="Best reading" more={[`/browse?package=${name}&sort=best`, "Search and filter all"]}>
            <ItemList items={best} />
          </Section>
        )}
        {newest.length > 0 && (
          <Section
            title={best.length > 0 ? "Newest of the rest" : "Newest"}
            more={[`/browse?package=${name}`, "All, by date"]}
          >
            <ItemList items={newest} brief />
          </Section>
        )}
      </div>
      <aside aria-label="Other packages" className="space-y-7 text-base lg:pt-2">
        {others.map(({ title, packages }) => (
          <section key={title} className="space-y-3">
            <h2 className="eyebrow">{title}</h2>
            <PackageList packages={packages} />
          </section>
        ))}
        <a href="/packages" className="block">
          All packages
        </a>
      </aside>
    </div>
  );
}
