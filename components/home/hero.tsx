import type { ReactNode } from "react";
import { SearchBox } from "@/components/browse/search-box";
import { UsingPicker } from "@/components/browse/using";
import { UpgradeForm } from "@/components/content/upgrade-form";
import { LEVEL_LABELS, LEVEL_LINES } from "@/components/labels";
import { Cairn } from "@/components/layout/cairn";
import { GUIDED_LEVELS } from "@/lib/platform/vocabulary";

interface Props {
  versions: string[];
  upgrade: { from?: string; to?: string };
}

export function Hero({ versions, upgrade }: Props): ReactNode {
  return (
    <section className="relative">
      <Cairn className="absolute top-2 right-10 hidden size-48 text-green/85 lg:block" />
      <div className="max-w-3xl space-y-3 sm:space-y-4 sm:pt-4">
        <h1 className="text-[1.75rem] sm:text-5xl">Find your way through Django</h1>
        <p className="text-balance text-muted sm:text-xl">
          The community’s articles, talks and podcasts in one index, marked by level and by Django version.
        </p>
        <SearchBox placeholder="Try “slow queries”" />
      </div>
      <h2 className="eyebrow mt-5 mb-2 sm:mt-10">Start here</h2>
      <ul className="grid grid-cols-3 gap-2 sm:gap-4">
        {GUIDED_LEVELS.map((level, index) => (
          <li key={level}>
            <a
              href={`/levels/${level}`}
              className="card flex h-full flex-col items-center gap-x-4 gap-y-1 px-1 py-2.5 text-ink no-underline hover:border-green md:flex-row md:p-5"
            >
              <Cairn stones={index + 2} className="size-7 shrink-0 text-green md:size-10" />
              <span>
                <span className="block font-serif text-[0.9375rem] font-semibold sm:text-xl">
                  {LEVEL_LABELS[level]}
                </span>
                <span className="fine hidden md:block">{LEVEL_LINES[level]}</span>
              </span>
            </a>
          </li>
        ))}
      </ul>
      <div className="mt-3 flex flex-wrap justify-between gap-x-10 gap-y-3 rounded-lg bg-wash p-3 sm:mt-4 sm:px-5">
        <UsingPicker action="/browse" />
        <UpgradeForm versions={versions} {...upgrade} />
        <a href="/project" className="self-center font-semibold">
          Check your project
        </a>
      </div>
    </section>
  );
}
