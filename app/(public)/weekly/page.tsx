import type { ReactNode } from "react";
import { currentView } from "@/app/_lib/request";
import { weekOf } from "@/lib/platform/weeks";
import { nearestWeek } from "@/lib/publishing/weekly/weeks";
import { weekMetadata, WeekPage } from "./week-page";

export const metadata = weekMetadata("The week in Django", "/weekly");

/** This week, or while it is empty the latest that is not. */
export default async function Weekly(): Promise<ReactNode> {
  const view = await currentView();
  const current = weekOf(view.now);
  return <WeekPage week={(await nearestWeek("before", current.end, view)) ?? current} />;
}
