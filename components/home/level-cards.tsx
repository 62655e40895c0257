import type { ReactNode } from "react";
import { LEVEL_LABELS, LEVEL_LINES } from "@/components/labels";
import { Cairn } from "@/components/layout/cairn";
import { GUIDED_LEVELS } from "@/lib/platform/vocabulary";

export function LevelCards(): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-2 md:grid-cols-3 md:gap-4">
      {GUIDED_LEVELS.map((level, index) => (
        <li key={level}>
          <a
            href={`/levels/${level}`}
            className="card flex h-full items-center gap-x-4 text-ink no-underline hover:border-green max-md:py-3"
          >
            <Cairn stones={index + 2} className="size-9 shrink-0 text-green" />
            <span>
              <span className="block font-serif text-[1.1875rem] font-semibold">{LEVEL_LABELS[level]}</span>
              <span className="fine block">{LEVEL_LINES[level]}</span>
            </span>
          </a>
        </li>
      ))}
    </ul>
  );
}
