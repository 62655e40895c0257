"use client";

import type { ReactNode } from "react";
import { useFormResult } from "@/components/forms/form";

/** Offered once Cairn has found nothing at a suggested address, which may only be down for the day. */
export function SendAnyway(): ReactNode {
  if (useFormResult()?.code !== "nothing_found") return null;
  return (
    <button name="anyway" value="1" className="button quiet">
      Send it anyway
    </button>
  );
}
