import type { ReactNode } from "react";
import { publicPage } from "@/app/_lib/metadata";
import { CODE_OF_CONDUCT } from "@/components/labels";
import { PageTitle } from "@/components/layout/page";
import { ROBOT_NAME } from "@/lib/platform/http/request";

export const metadata = publicPage({ title: "About", path: "/about" });

export default function About(): ReactNode {
  return (
    <>
      <PageTitle title="About Django Cairn">
        A cairn is a stack of stones that shows the next walker the way. This one is an index of what the
        Django community writes and says, and a guide to the parts worth reading.
      </PageTitle>
      <div className="prose">
        <h2>How it chooses</h2>
        <p>
          Anyone can <a href="/suggest">suggest a source</a>, and nothing comes in until an admin approves it.
          Sources keep to <a href={CODE_OF_CONDUCT}>Django’s Code of Conduct</a>. Invited reviewers mark
          must-reads, set levels and lay trails, under their own names. No ranking is paid for.
        </p>
        <h2>How it fetches</h2>
        <p>
          Cairn reads each approved feed regularly, as <code>{ROBOT_NAME}</code>, and asks only for what has
          changed. It shows a title and a short description and links to the original. The full text is kept
          only for searching.
        </p>
        <p>
          For an approved blog it also reads the sitemap, the archive pages and each post’s page, so that
          older posts can be found too. It reads a page once, and again only after a sign of change. It makes
          one request at a time, with a pause between them, and stays under the address that was approved.
        </p>
        <p>
          It also checks each link from time to time, as far as robots.txt allows. One that fails on three
          separate days leaves the lists, and its page points to the Wayback Machine until it comes back.
        </p>
        <h2>How it guesses</h2>
        <p>
          Topics, version tags, estimated levels, warnings about removed APIs and the choice of what is about
          Django all come from each post’s words and code, by rules and by weights fitted to sample posts.
          They are sometimes wrong. An estimated level has a dashed outline, each item’s page shows the
          evidence, and a reviewer’s word replaces any guess.
        </p>
        <h2 id="opt-out">If you are an author</h2>
        <p>
          Cairn honours robots.txt, <code>Crawl-delay</code>, <code>noindex</code> and{" "}
          <code>Retry-After</code>. To have it read your feed and nothing else, add this to your robots.txt.
          Within about a week, what it took from your pages leaves the site.
        </p>
        <pre>{`User-agent: ${ROBOT_NAME}\nDisallow: /`}</pre>
        <p>
          To opt out altogether, open the Details of any of your posts, choose “Report a problem” and then “I
          am the author, take it off”. Say whether you mean that post or your whole site. The admins are told
          at once. If it is only your page among <a href="/authors">the authors</a> that you do not want, ask
          on that page.
        </p>
        <h2>Take it with you</h2>
        <p>
          Every list has a feed, in <a href="/feed.xml">Atom</a> and <a href="/feed.json">JSON Feed</a>. The
          sources are in <a href="/sources.opml">OPML</a>, and there is an open{" "}
          <a href="/api/v1/openapi.json">JSON API</a>. You can also ask Cairn{" "}
          <a href="/tools">from a terminal or a coding assistant</a>.
        </p>
        <h2>Privacy and credit</h2>
        <p>
          Readers are not tracked. Your Django version, your project and your ticks stay in your own browser.
          A reader gets only one cookie, which carries a dependency file’s unused lines to its report for ten
          minutes.
        </p>
        <p>
          Conference talks come from <a href="https://pyvideo.org/">PyVideo</a> and its contributors. Django
          is a registered trademark of the Django Software Foundation, which does not run or endorse this
          site.
        </p>
      </div>
    </>
  );
}
