import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { ReaderVersion } from "@/components/browse/reader-version";
import { NoticeBar } from "@/components/forms/notice";
import { SiteFooter } from "@/components/layout/site-footer";
import { SiteHeader } from "@/components/layout/site-header";
import { settings } from "@/lib/platform/settings";
import { hasMustReads } from "@/lib/publishing/guide/must-reads";
import { currentVersions } from "./_lib/choices";
import { SITE_NAME } from "./_lib/metadata";
import { currentNotice } from "./_lib/notice";
import { currentAddress, currentMember, currentView } from "./_lib/request";
import "./globals.css";

export const dynamic = "force-dynamic";

export const viewport: Viewport = { themeColor: "#0c3c2a" };

export function generateMetadata(): Metadata {
  return {
    metadataBase: new URL(settings().CAIRN_URL),
    title: { default: SITE_NAME, template: `%s · ${SITE_NAME}` },
  };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [{ pathname }, member, versions, anyMustReads] = await Promise.all([
    currentAddress(),
    currentMember(),
    currentVersions(),
    currentView().then(hasMustReads),
  ]);
  return (
    <html lang="en">
      <body>
        <link
          rel="search"
          type="application/opensearchdescription+xml"
          title={SITE_NAME}
          href="/opensearch.xml"
        />
        <ReaderVersion path={pathname} {...versions}>
          <SiteHeader path={pathname} role={member?.role ?? undefined} hasMustReads={anyMustReads} />
          <main id="main" className="page-width grow pt-3 sm:pt-7">
            {children}
            {member && <NoticeBar notice={await currentNotice()} />}
          </main>
          <SiteFooter />
        </ReaderVersion>
      </body>
    </html>
  );
}
