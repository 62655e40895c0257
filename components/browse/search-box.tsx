"use client";

import {
  useEffect,
  useId,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent as KeyEvent,
  type ReactNode,
} from "react";
import { QueryForm, useChoices } from "@/components/forms/query-form";
import { isTyping } from "@/components/is-typing";
import { asOneLine, isCode } from "@/lib/search/query/pasted-code";
import { errorLineOf, MAX_QUERY_LENGTH, MAX_PASTED_LENGTH } from "@/lib/search/query/traceback";
import { keepingChoices } from "./keeping-choices";
import { useCompletions } from "./use-completions";

interface Props {
  action?: string;
  q?: string;
  /** The query string of the filters that a new search keeps. */
  keep?: string;
  placeholder?: string;
  compact?: boolean;
}

export function SearchBox({
  action = "/browse",
  q,
  keep,
  placeholder = "Search",
  compact,
}: Props): ReactNode {
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(-1);
  // Suggestions lead anywhere on the site, so a search within one page has none.
  const completions = useCompletions(action === "/browse" && typed.length <= MAX_QUERY_LENGTH ? typed : "");
  const choices = useChoices(action, keep);
  const pick = (href: string): void => location.assign(keepingChoices(href, choices));

  useEffect(() => {
    function focusOnSlash(event: KeyboardEvent): void {
      if (event.key !== "/" || isTyping(event)) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    }
    document.addEventListener("keydown", focusOnSlash);
    return () => document.removeEventListener("keydown", focusOnSlash);
  }, []);

  function suggestFor(text: string): void {
    setTyped(text);
    setActive(-1);
  }

  function onKeyDown(event: KeyEvent): void {
    const chosen = completions[active];
    if (completions.length === 0) return;
    if (event.key === "ArrowDown") setActive((active + 1) % completions.length);
    else if (event.key === "ArrowUp") setActive((active > 0 ? active : completions.length) - 1);
    else if (event.key === "Escape") suggestFor("");
    else if (event.key === "Enter" && chosen) pick(chosen.href);
    else return;
    event.preventDefault();
  }

  return (
    <QueryForm
      role="search"
      action={action}
      keep={keep}
      onReset={() => suggestFor("")}
      className="relative flex gap-2"
    >
      <input
        ref={input}
        type="search"
        name="q"
        defaultValue={q}
        placeholder={placeholder}
        maxLength={MAX_PASTED_LENGTH}
        role="combobox"
        aria-label="Search"
        aria-keyshortcuts="/"
        aria-autocomplete="list"
        aria-controls={listId}
        aria-expanded={completions.length > 0}
        aria-activedescendant={completions[active] ? `${listId}-${active}` : undefined}
        onChange={(event) => suggestFor(event.target.value)}
        onPaste={pasteCodeOrError}
        onBlur={() => suggestFor("")}
        onKeyDown={onKeyDown}
        className={compact ? "input min-h-9 py-1" : "input sm:min-h-12 sm:text-lg"}
      />
      {!compact && <button className="button sm:px-6">Search</button>}
      <ul
        id={listId}
        role="listbox"
        aria-label="Suggestions"
        hidden={completions.length === 0}
        className="absolute top-full right-0 z-10 mt-1 w-full lg:min-w-96 rounded-md border border-edge bg-card py-1 text-ink shadow-lg"
      >
        {completions.map(({ text, href }, index) => (
          <li
            key={href}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            // Keeps the focus in the box, whose blur would close the list before the click.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => pick(href)}
            className="cursor-pointer truncate px-3 py-1.5 hover:bg-wash aria-selected:bg-green aria-selected:text-on-green"
          >
            {text}
          </li>
        ))}
      </ul>
    </QueryForm>
  );
}

/**
 * Code keeps its line breaks, and a traceback is cut to its error. The server would cut it too, but a proxy may refuse so
 * long an address, and the rest is the reader's own.
 */
function pasteCodeOrError(event: ClipboardEvent<HTMLInputElement>): void {
  const text = event.clipboardData.getData("text");
  // One character too many, so that it is refused rather than checked in part.
  const start = asOneLine(text).slice(0, MAX_PASTED_LENGTH + 1);
  const line = isCode(start) ? start : errorLineOf(text.slice(-MAX_PASTED_LENGTH));
  if (!line) return;
  event.preventDefault();
  event.currentTarget.value = line;
}
