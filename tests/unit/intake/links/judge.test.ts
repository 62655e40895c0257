import { expect, test } from "vitest";
import { waybackUrl } from "@/lib/index/content/wayback";
import { judgeAnswer, judgeFailure } from "@/lib/intake/links/judge";
import { isOutage } from "@/lib/intake/links/own-outage";
import { judgeOembed, oembedAddress } from "@/lib/intake/links/youtube";
import type { Answer } from "@/lib/platform/http/download";
import { fail } from "@/lib/platform/result";
import { htmlPage } from "@/tests/support/web";

const POST = { url: "https://pony.org/blog/signals/", title: "Understanding Django signals" };
const ARTICLE = `<p>${"A long look at how the framework does its work. ".repeat(60)}</p>`;

type Shown = Partial<Answer> & { title?: string; body?: string; link?: Partial<typeof POST> };

function judge({ title = POST.title, body, link, ...rest }: Shown) {
  const post = { ...POST, ...link };
  const bytes = Buffer.from(htmlPage(title, { body }));
  return judgeAnswer(post, {
    status: 200,
    headers: {},
    contentType: "text/html",
    url: post.url,
    movedTo: null,
    bytes,
    ...rest,
  });
}

const movedTo = (url: string) => ({ url, movedTo: url });

const CASES: Record<string, Record<string, Shown>> = {
  valid: {
    "the post": {},
    "a retitled post": { title: "Signals, revisited" },
    "a post about 404 pages": { link: { title: "Page not found" }, title: "Page not found | Pony" },
    "a retitled post about 404 pages": { title: "A custom 404 page not found view", body: ARTICLE },
    "a post about parking": {
      link: { title: "Why this domain is for sale" },
      title: "Why this domain is for sale!",
      body: "<p>Buy this domain.</p>",
    },
    "an article that quotes an error": {
      title: "Debugging",
      body: `<p>The page does not exist.</p>${ARTICLE}`,
    },
    "a post with a captcha on its comments": { body: '<div class="px-captcha"></div>' },
    "a move to another site": movedTo("https://horse.org/signals/"),
    "a post that became a site": movedTo("https://signals.dev/"),
    "a move to a numbered post": { ...movedTo("https://pony.org/?p=12"), title: "Pony" },
    "a front page that is the link": {
      link: { url: "http://pony.org/" },
      ...movedTo("https://pony.org/en/"),
      title: "Pony",
    },
    "the manual's current version": {
      link: { url: "https://docs.pony.org/en/stable/" },
      url: "https://docs.pony.org/en/6.0/",
      title: "Docs",
    },
    "an episode on a CDN": { url: "https://cdn.example.net/1.mp3", contentType: "audio/mpeg" },
  },
  invalid: {
    "404": { status: 404 },
    "410": { status: 410 },
    "500": { status: 500 },
    "a plain 503": { status: 503, title: "Service unavailable" },
    "a redirect to the front page": { ...movedTo("https://pony.org/"), title: "Pony" },
    "a temporary redirect to a front page": { url: "https://horse.org/en/?from=pony", title: "Horse" },
    "a front page that shows the post's heading": {
      ...movedTo("https://pony.org/"),
      title: "Pony",
      body: `<h1>${POST.title}</h1>`,
    },
    "a parked domain": { title: "pony.org", body: "<p>This domain may be for sale.</p>" },
    "a domain for sale": { title: "Pony.org is for sale | Names" },
    "a parking script": { title: "", body: '<script>window.location.href="/lander"</script>' },
    "a domain seller": { url: "https://www.hugedomains.com/profile?d=pony", title: "Shop", body: ARTICLE },
    "a not-found title": { title: "Page not found – Pony", body: ARTICLE },
    "an expired site": { title: "Sitemaker - Website Expired" },
    "a 404 title": { title: "404 Not Found" },
    "a not-found heading": { title: "Pony", body: "<h1>Oops! That page can’t be found.</h1>" },
    "a not-found page on a site named like the post": {
      link: { title: "Pony Notes 2" },
      title: "Not Found | Pony Notes",
    },
    "a redirect to an error page": { url: "https://pony.org/404.html", title: "Pony" },
    "a removed video": {
      title: " - YouTube",
      body: '<script>x={"playabilityStatus":{"status":"ERROR"}}</script>',
    },
    "an unavailable video": { title: "YouTube", body: "<div>This video isn't available anymore</div>" },
  },
  blocked: {
    "a 503 that says when to come back": { status: 503, headers: { "retry-after": "604800" } },
    "401": { status: 401 },
    "403": { status: 403 },
    "429": { status: 429 },
    "999": { status: 999 },
    "a challenge with 503": { status: 503, title: "Just a moment..." },
    "a challenge with 200": { title: "pony.org", body: "<p>Enable JavaScript and cookies to continue</p>" },
    "a challenge by its header": { status: 503, headers: { "cf-mitigated": "challenge" } },
    "a sign-in wall": { url: "https://pony.org/accounts/login/?next=/", title: "Sign in" },
  },
  doubtful: {
    "another site's page": { ...movedTo("https://shop.example.net/offers"), title: "Great offers" },
    "a redirect to the list of posts": { ...movedTo("https://pony.org/blog/"), title: "Blog" },
    "a blank page": { bytes: Buffer.from("\n") },
    spam: { title: "Best online casino bonuses", body: ARTICLE },
    "a server's default page": { title: "Welcome to nginx!" },
    "an apology": { title: "Pony", body: "<p>Sorry, we couldn't find that.</p>" },
  },
};

for (const [kind, cases] of Object.entries(CASES)) {
  test.each(Object.entries(cases))(`%s is ${kind}`, (_, shown) => {
    expect(judge(shown).kind).toBe(kind);
  });
}

test.each([
  [
    "keeps a fragment",
    { link: { url: `${POST.url}#two` }, ...movedTo("https://pony.org/s/") },
    "https://pony.org/s/#two",
  ],
  ["drops tracking", movedTo("https://pony.org/s/?utm_source=old"), "https://pony.org/s/"],
  ["is not a temporary redirect", { url: "https://pony.org/s/" }, null],
  ["is not a gateway", { movedTo: "https://gate.example.net/x" }, null],
])("a new address %s", (_, shown, address) => {
  expect(judge(shown)).toMatchObject({ kind: "valid", movedTo: address });
});

test.each([
  ...(["dns", "tls", "refused", "reset", "timeout", "redirects"] as const).map(
    (code) => [code, "invalid"] as const,
  ),
  ...(["forbidden", "unlisted", "robots"] as const).map((code) => [code, "skipped"] as const),
])("a %s failure is %s", (code, kind) => {
  expect(judgeFailure(fail(code, "Why."))).toMatchObject({ kind, problem: "Why." });
});

test("YouTube is asked through oEmbed", () => {
  expect(oembedAddress("https://youtu.be/abcdefghijk?t=5")).toBe(
    "https://www.youtube.com/oembed?format=json&url=https%3A%2F%2Fwww.youtube.com%2Fwatch%3Fv%3Dabcdefghijk",
  );
  expect(oembedAddress("https://vimeo.com/1")).toBeNull();
  const kinds = [200, 401, 400, 404, 403, 429].map((status) => judgeOembed(status)?.kind);
  expect(kinds).toEqual(["valid", "valid", "invalid", "invalid", "doubtful", undefined]);
});

test("an outage takes two silent hosts, or no route at all", () => {
  const silent = (host: string, silence = "timeout") => ({ host, silence });
  expect(isOutage([silent("a"), silent("a")])).toBe(false);
  expect(isOutage([silent("a"), silent("b")])).toBe(true);
  expect(isOutage([silent("a", "unreachable")])).toBe(true);
});

test("the Wayback copy is the one nearest the post's date", () => {
  expect(waybackUrl(POST.url, new Date("2019-03-04T05:06:07.890Z"))).toBe(
    `https://web.archive.org/web/20190304050607/${POST.url}`,
  );
});
