import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { currentView, type Params } from "@/app/_lib/request";
import { begunWeek, daysOf, type Week } from "@/lib/platform/weeks";
import { weekMetadata, WeekPage } from "../week-page";

async function findWeek({ params }: Params<"week">): Promise<Week> {
  const [{ week: name }, { now }] = await Promise.all([params, currentView()]);
  return begunWeek(name, now) ?? notFound();
}

export async function generateMetadata(props: Params<"week">): Promise<Metadata> {
  const week = await findWeek(props);
  return weekMetadata(`The week in Django: ${daysOf(week)}`, `/weekly/${week.name}`);
}

export default async function PastWeek(props: Params<"week">): Promise<ReactNode> {
  return <WeekPage week={await findWeek(props)} />;
}
