"use client";

import { useEffect, useState, type ReactNode } from "react";
import { remember, useRemembered } from "@/components/browser-memory";
import { Day } from "@/components/dates";
import { PROJECT_KEY } from "./memory";

const SHOWN = 4;

interface News {
  verdict: string;
  entries: { id: string; label: string; title: string; url: string; date: Date }[];
}

async function readFeed(query: string, signal: AbortSignal): Promise<News> {
  const response = await fetch(`/project/feed.xml?${query}`, { signal });
  if (!response.ok) throw new Error(response.statusText);
  const feed = new DOMParser().parseFromString(await response.text(), "application/xml");
  const textOf = (parent: ParentNode, name: string): string => parent.querySelector(name)?.textContent ?? "";
  return {
    verdict: textOf(feed, "subtitle"),
    entries: [...feed.querySelectorAll("entry")].slice(0, SHOWN).map((entry) => ({
      id: textOf(entry, "id"),
      label: entry.querySelector("category")?.getAttribute("term") ?? "",
      title: textOf(entry, "title"),
      url: entry.querySelector("link")?.getAttribute("href") ?? "",
      date: new Date(textOf(entry, "updated")),
    })),
  };
}

/** The top of the remembered project's feed. The browser asks for it, so the front page stays the same for all. */
export function ProjectNews(): ReactNode {
  const query = useRemembered(PROJECT_KEY);
  const [news, setNews] = useState<News>();
  useEffect(() => {
    if (!query) return;
    const left = new AbortController();
    const failed = { verdict: "Its news could not be loaded just now.", entries: [] };
    readFeed(query, left.signal).then(setNews, () => left.signal.aborted || setNews(failed));
    return () => left.abort();
  }, [query]);
  if (!query) return null;
  return (
    <section aria-label="Your project" className="card mt-8 max-w-2xl space-y-2 text-base">
      <div className="flex flex-wrap items-baseline gap-x-4">
        <p className="mr-auto font-serif text-xl font-semibold">Your project</p>
        <a href={`/project?${query}`}>Its report</a>
        <button className="cursor-pointer text-muted underline" onClick={() => remember(PROJECT_KEY, "")}>
          Forget it
        </button>
      </div>
      <p role="status">{news?.verdict ?? "Looking for its news…"}</p>
      <ul className="space-y-1.5">
        {news?.entries.map(({ id, label, title, url, date }) => (
          <li key={id}>
            <span className={`badge mr-2 ${/Security|Support/.test(label) ? "trouble" : ""}`}>{label}</span>
            <a href={url} className="mr-2">
              {title}
            </a>{" "}
            <span className="text-sm text-muted">
              <Day date={date} />
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
