"use client";

import type { ReactNode } from "react";

export default function Failed({ retry }: { retry: () => void }): ReactNode {
  return (
    <div className="max-w-2xl space-y-4">
      <h1>Something went wrong</h1>
      <p>The fault is ours. The database may be busy or unavailable just now.</p>
      <button onClick={retry} className="button">
        Try again
      </button>
    </div>
  );
}
