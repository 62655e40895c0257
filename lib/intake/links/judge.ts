import { STATUS_CODES } from "node:http";
import type { Answer } from "@/lib/platform/http/download";
import type { HttpFailure, HttpFailureCode } from "@/lib/platform/http/failures";
import { addressKey, siteOf, withoutTracking } from "@/lib/reading/addresses";
import { readPage } from "@/lib/reading/pages/read-page";
import { robotsForbid } from "@/lib/reading/pages/robots-meta";
import { textOf } from "@/lib/reading/sections";
import type { Page } from "@/lib/reading/types";
import type { Finding, Trouble } from "./finding";
import { isChallenge, isFront, findSoft404, examinePage, wasRedirected, type Link } from "./soft-404";

const NEVER_ASKED = new Set<HttpFailureCode>(["forbidden", "unlisted", "robots", "proxy", "proxy_refused"]);
const FORGIVEN_BY_BROWSERS = new Set<HttpFailureCode>(["garbled", "too_large", "unknown_issuer"]);

/** What a request that got no usable answer says about a link. */
export function judgeFailure({ code, message: problem }: HttpFailure): Trouble {
  if (NEVER_ASKED.has(code)) return { kind: "skipped", problem };
  if (FORGIVEN_BY_BROWSERS.has(code)) return { kind: "doubtful", problem };
  return { kind: "invalid", problem, silence: code === "redirects" ? undefined : code };
}

export function judgeAnswer(link: Link, answer: Answer): Finding {
  const page = pageOf(answer);
  const seen = examinePage(link, answer, page);
  const { status } = answer;
  const http = `HTTP ${status} ${STATUS_CODES[status] ?? ""}`.trim();

  if (status === 404 || status === 410) return { kind: "invalid", problem: `The page is gone (${http}).` };
  if (isChallenge(seen)) return { kind: "blocked", problem: "The site shows Cairn a check for robots." };
  if (status === 503 && answer.headers["retry-after"]) {
    // Planned work, or a way to slow robots down. Either way somebody is there, and says to come back.
    return { kind: "blocked", problem: `The site asks Cairn to come back later (${http}).`, throttled: true };
  }
  if (status >= 500 && status < 600)
    return { kind: "invalid", problem: `The site's server fails (${http}).` };
  if (status >= 400) {
    return { kind: "blocked", problem: `The site turns Cairn away (${http}).`, throttled: status === 429 };
  }
  if (status >= 300) return { kind: "doubtful", problem: `It redirects without saying where (${http}).` };
  const unprovenAt = wasRedirected(seen) && !seen.resemblesPost ? answer.url : undefined;
  const noindex = page ? robotsForbid(page, answer.headers).index : undefined;
  const strangeText = seen.resemblesPost || isFront(new URL(link.url)) ? undefined : wordingOf(page);
  return (
    findSoft404(seen) ?? {
      kind: "valid",
      movedTo: newAddress(link, answer),
      page,
      noindex,
      unprovenAt,
      strangeText,
    }
  );
}

/** A page's words, for comparing. Undefined if it has none, as when a script fills it in. */
export function wordingOf(page: Page | null): string | undefined {
  const text = page && textOf(page.body.sections);
  return page?.title && text ? `${page.title}\n${text}` : undefined;
}

export function pageOf(answer: Answer): Page | null {
  return isHtml(answer) ? readPage(answer) : null;
}

function isHtml({ contentType, bytes }: Answer): boolean {
  return contentType ? /html/i.test(contentType) : /^\s*</.test(bytes.toString("latin1", 0, 256));
}

function newAddress({ url }: Link, { movedTo, url: landed }: Answer): string | null {
  // A stop on the way that belongs to neither end is a gateway, not a home.
  if (!movedTo || ![siteOf(url), siteOf(landed)].includes(siteOf(movedTo))) return null;
  const target = new URL(movedTo);
  // Browsers carry a fragment across redirects, and it may be what tells one post from the next.
  target.hash ||= new URL(url).hash;
  const address = withoutTracking(target.href);
  const isDowngrade =
    url.startsWith("https:") && address.startsWith("http:") && addressKey(url) === addressKey(address);
  return address === url || isDowngrade ? null : address;
}
