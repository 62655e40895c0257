import type { ReactNode } from "react";
import { ItemSummary } from "@/components/content/item-list";
import { MarkdownLine } from "@/components/content/markdown";
import { PageTitle } from "@/components/layout/page";
import type { TrailWithSteps } from "@/lib/curation/trails/read";
import { TROUBLES } from "@/lib/curation/trails/trouble";
import { waybackUrl } from "@/lib/index/content/wayback";
import { Progress, Tick } from "./ticks";
import { TrailFacts } from "./trail-cards";

export function TrailView({ trail }: { trail: TrailWithSteps }): ReactNode {
  return (
    <div className="max-w-3xl">
      <PageTitle eyebrow="Trail" title={trail.title}>
        <p>{trail.goal}</p>
        <TrailFacts trail={trail} />
        <Progress trail={trail.slug} steps={trail.steps.map(({ item }) => item.id)} />
      </PageTitle>
      <ol className="ml-4">
        {trail.steps.map(({ item, note, trouble }, index) => (
          <li
            key={item.id}
            className="step relative border-l-2 border-dashed border-edge/50 pb-7 pl-8 last:border-transparent"
          >
            <span
              aria-hidden
              className="absolute -left-[1.0625rem] grid size-8 place-items-center rounded-full bg-green font-semibold text-on-green"
            >
              {index + 1}
            </span>
            <ItemSummary
              item={item}
              heading="h2"
              href={trouble === "dead" ? waybackUrl(item.url, item.posted) : item.url}
            />
            {note && (
              <p className="note mt-2 text-base">
                <MarkdownLine text={note} withLinks />
              </p>
            )}
            {trouble && (
              <p className="note trouble mt-2 text-base">
                {TROUBLES[trouble]}{" "}
                {trouble === "dead" ? (
                  "The title leads to an archived copy."
                ) : (
                  <a href={`/content/${item.id}`}>
                    {trouble === "warned" ? "See why" : "See what has changed"}
                  </a>
                )}
              </p>
            )}
            <Tick trail={trail.slug} step={item.id} title={item.title} />
          </li>
        ))}
      </ol>
    </div>
  );
}
