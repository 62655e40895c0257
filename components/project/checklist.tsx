"use client";

import type { ReactNode } from "react";
import { remember, useRemembered } from "@/components/browser-memory";
import { unpack, type Packed } from "@/components/packed";
import { hashOf } from "@/lib/platform/hash";

export interface Step {
  name: string;
  groups: { title: string; url: string; tasks: string[] }[];
}

const idOf = (step: string, task: string): string => hashOf(step + task).toString(36);

function withCode(text: string): ReactNode {
  return text.split("`").map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part));
}

/** `project` names the place where this browser keeps the ticks. */
export function Checklist({ steps: packed, project }: { steps: Packed<Step>; project: string }): ReactNode {
  const key = `ticks:${project}`;
  const remembered = useRemembered(key);
  const ticked = new Set(remembered?.split(",").filter(Boolean));
  const toggle = (id: string): void =>
    remember(key, [...(ticked.delete(id) ? ticked : ticked.add(id))].join());
  return (
    <>
      <div className="rows">
        {unpack(packed).map(({ name, groups }, at) => {
          const ids = groups.flatMap(({ tasks }) => tasks.map((task) => idOf(name, task)));
          return (
            <details key={name} open={at === 0}>
              <summary>
                <h3 className="mr-2 inline text-ink">{name}</h3>{" "}
                <span className="fine font-normal">
                  {remembered === null
                    ? `${ids.length} to check`
                    : `${ids.filter((id) => ticked.has(id)).length} of ${ids.length} done`}
                </span>
              </summary>
              {groups.map(({ title, url, tasks }) => (
                <div key={title} className="mt-3 text-base">
                  <h4 className="mb-1 font-semibold">
                    <a href={url}>{title}</a>
                  </h4>
                  {tasks.map((task) => (
                    <label key={task} className="choice">
                      <input
                        type="checkbox"
                        checked={ticked.has(idOf(name, task))}
                        onChange={() => toggle(idOf(name, task))}
                      />
                      <span className="min-w-0">{withCode(task)}</span>
                    </label>
                  ))}
                </div>
              ))}
            </details>
          );
        })}
      </div>
      {remembered !== null && <p className="fine">Your ticks stay in this browser.</p>}
    </>
  );
}
