"use client";

import { useEffect, useState, type ReactNode } from "react";
import { NOTICE_COOKIE, type Notice } from "./state";

/** Says what an action did. It is apart from the form, which may be gone by then. */
export function NoticeBar({ notice }: { notice?: Notice }): ReactNode {
  const [dismissed, setDismissed] = useState<string>();
  const id = notice?.id;
  useEffect(() => {
    if (!id) return;
    document.cookie = `${NOTICE_COOKIE}=; path=/; max-age=0`;
    const dismiss = (): void => setDismissed(id);
    addEventListener("submit", dismiss);
    return () => removeEventListener("submit", dismiss);
  }, [id]);

  return (
    <div aria-live="polite" className="pointer-events-none sticky bottom-4 z-10 flex justify-center">
      {notice && dismissed !== id && (
        <p
          key={id}
          role="status"
          className="note mt-6 flex max-w-2xl items-start gap-4 text-base shadow-lg ring ring-green"
        >
          <span className="min-w-0">
            {notice.message}{" "}
            {notice.link && (
              <a href={notice.link[0]} className="pointer-events-auto">
                {notice.link[1]}
              </a>
            )}
          </span>
          <button
            aria-label="Dismiss"
            onClick={() => setDismissed(id)}
            className="pointer-events-auto size-6 shrink-0 cursor-pointer noscript:hidden"
          >
            ×
          </button>
        </p>
      )}
    </div>
  );
}
