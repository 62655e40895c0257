"use client";

import { useEffect, useRef, type ReactNode } from "react";

/**
 * What is simply there on a wide screen, and opens over the page on a narrow one. It is a popover, so it
 * needs no JavaScript.
 */
export function Sheet({
  id,
  title,
  children,
}: {
  id: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Or Back would find it still open.
    const close = (): void => sheet.current?.hidePopover();
    addEventListener("pagehide", close);
    return () => removeEventListener("pagehide", close);
  }, []);
  return (
    <div ref={sheet} id={id} popover="auto" className="sheet">
      <p className="mb-2 flex items-center justify-between font-serif text-xl font-semibold lg:hidden">
        {title}
        <SheetButton sheet={id} className="-mr-2 size-10 font-sans text-2xl font-normal">
          <span aria-hidden>×</span>
          <span className="sr-only">Close</span>
        </SheetButton>
      </p>
      {children}
    </div>
  );
}

interface ButtonProps {
  sheet: string;
  className: string;
  children: ReactNode;
}

export function SheetButton({ sheet, className, children }: ButtonProps): ReactNode {
  return (
    <button type="button" popoverTarget={sheet} className={`cursor-pointer lg:hidden ${className}`}>
      {children}
    </button>
  );
}
