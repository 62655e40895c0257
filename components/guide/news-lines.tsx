import { Fragment, type ReactNode } from "react";
import { Title } from "@/components/content/title";
import type { FoldedNews } from "@/lib/publishing/weekly/news";

export function NewsLines({ news }: { news: FoldedNews }): ReactNode {
  return news.map(({ label, items }) => (
    <p key={label} className="text-base">
      <strong>{label}:</strong>{" "}
      {items.map(({ id, url, title, language, source }, at) => (
        <Fragment key={id}>
          {at > 0 && " · "}
          <a href={url} title={source.title} dir="auto" lang={language ?? undefined}>
            <Title text={title} />
          </a>
        </Fragment>
      ))}
    </p>
  ));
}
