import type { ReactNode } from "react";
import { SearchBox } from "@/components/browse/search-box";
import { UsingPicker } from "@/components/browse/using";
import { Cairn } from "@/components/layout/cairn";

export function Hero(): ReactNode {
  return (
    <section className="relative">
      <Cairn className="absolute top-2 right-28 hidden size-40 text-green/85 lg:block" />
      <div className="max-w-2xl space-y-2 sm:space-y-3">
        <h1 className="text-[1.4375rem] sm:text-[2.75rem]">Find your way through Django</h1>
        <p className="text-base text-muted sm:text-lg">
          The community’s articles, talks and podcasts, and the documentation, in one search.
        </p>
        <SearchBox placeholder="Try “slow queries”" />
        <UsingPicker action="/browse" />
      </div>
    </section>
  );
}
