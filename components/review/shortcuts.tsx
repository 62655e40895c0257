"use client";

import { useEffect, type ReactNode } from "react";
import { remember, useRemembered } from "@/components/browser-memory";
import { isTyping } from "@/components/is-typing";
import { LEVELS } from "@/lib/platform/vocabulary";

const PUBLISH = "button[name=published][value='1']";

/** Each key presses a control that is on the page anyway. */
const CONTROLS: Record<string, string> = {
  ...Object.fromEntries(LEVELS.map((level, index) => [index + 1, `input[name=level][value=${level}]`])),
  d: "input[name=verdict][value=outdated]",
  n: "input[name=verdict][value=not_recommended]",
  y: "input[name=verdict][value=recommended]",
  m: "input[name=mustRead]",
  r: "textarea[name=review]",
  o: "#original",
  s: "#skip",
  p: PUBLISH,
};

const LEGEND = {
  "1–4": "level",
  "y d n": "recommended, outdated, not",
  m: "must-read",
  r: "write",
  o: "open",
  s: "skip",
  p: "publish and next",
  "Ctrl+Enter": "the same, while writing",
};

function press(event: KeyboardEvent): void {
  if (event.key === "Escape" && event.target instanceof HTMLTextAreaElement) return event.target.blur();
  const publishes = event.key === "Enter" && (event.ctrlKey || event.metaKey);
  const form = event.target instanceof Element ? event.target.closest("form") : null;
  if (publishes && form && !form.querySelector(PUBLISH)) {
    // In the tags, say, it saves the tags.
    event.preventDefault();
    return form.requestSubmit();
  }
  const selector = publishes ? PUBLISH : isTyping(event) ? undefined : CONTROLS[event.key];
  const control = selector && document.querySelector<HTMLElement>(selector);
  if (!control || event.repeat) return;
  event.preventDefault();
  control.focus();
  control.click();
}

export function Shortcuts(): ReactNode {
  const setting = useRemembered("shortcuts");
  const on = setting !== "off";
  useEffect(() => {
    if (!on) return;
    document.addEventListener("keydown", press);
    return () => document.removeEventListener("keydown", press);
  }, [on]);

  if (setting === null) return null;
  return (
    <div className="fine mt-4 flex flex-wrap items-center gap-x-4 gap-y-1">
      <label className="choice">
        <input type="checkbox" checked={on} onChange={() => remember("shortcuts", on ? "off" : "on")} />
        Keyboard shortcuts
      </label>
      {Object.entries(LEGEND).map(([key, does]) => (
        <span key={key}>
          <kbd>{key}</kbd> {does}
        </span>
      ))}
    </div>
  );
}
