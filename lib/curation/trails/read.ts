import { and, desc, eq, sql, type SQL } from "drizzle-orm";
import { db } from "@/db/connection";
import { content, sources, trails, trailSteps, users, type Trail } from "@/db/schema";
import { loadItems, type Item, type View } from "@/lib/index/content/item";
import { troubleOf, type Trouble } from "./trouble";

export interface TrailSummary extends Omit<Trail, "ownerId"> {
  /** The owner's display name, or null for a starter trail. */
  author: string | null;
  /** Those that readers see. */
  stepCount: number;
  troubleCount: number;
}

export interface Step {
  item: Item;
  note: string;
  trouble: Trouble | null;
}

export interface TrailWithSteps extends TrailSummary {
  steps: Step[];
}

/** Reviewers' trails before the starters. */
export function selectTrails(which: SQL | undefined, { taxonomy, now }: View): Promise<TrailSummary[]> {
  const { id, slug, title, goal, level, published, updated } = trails;
  const trouble = troubleOf(taxonomy, now);
  return db()
    .select({
      ...{ id, slug, title, goal, level, published, updated },
      author: users.name,
      stepCount: sql<number>`count(${content.id}) filter (where ${trouble} is distinct from 'withdrawn')::int`,
      troubleCount: sql<number>`count(${content.id}) filter (where ${trouble} is not null)::int`,
    })
    .from(trails)
    .leftJoin(users, eq(users.id, trails.ownerId))
    .leftJoin(trailSteps, eq(trailSteps.trailId, trails.id))
    .leftJoin(content, eq(content.id, trailSteps.contentId))
    .leftJoin(sources, eq(sources.id, content.sourceId))
    .where(which)
    .groupBy(trails.id, users.id)
    .orderBy(sql`${users.id} is null`, desc(trails.updated), trails.id);
}

export async function stepsOf(trailId: number, view: View): Promise<Step[]> {
  const steps = await db()
    .select({ id: content.id, note: trailSteps.note, trouble: troubleOf(view.taxonomy, view.now) })
    .from(trailSteps)
    .innerJoin(content, eq(content.id, trailSteps.contentId))
    .innerJoin(sources, eq(sources.id, content.sourceId))
    .where(eq(trailSteps.trailId, trailId))
    .orderBy(trailSteps.position, trailSteps.contentId);
  const items = await loadItems(
    steps.map(({ id }) => id),
    view,
  );
  return steps.flatMap(({ id, ...step }) =>
    items.filter((item) => item.id === id).map((item) => ({ ...step, item })),
  );
}

export async function publishedTrails(view: View, through?: number): Promise<TrailSummary[]> {
  const passes = sql`${trails.id} in (select trail_id from ${trailSteps} where content_id = ${through})`;
  const found = await selectTrails(and(trails.published, through ? passes : undefined), view);
  return found.filter(({ stepCount }) => stepCount > 0);
}

export async function publishedTrail(slug: string, view: View): Promise<TrailWithSteps | null> {
  const [trail] = await selectTrails(and(trails.published, eq(trails.slug, slug)), view);
  if (!trail) return null;
  const steps = await stepsOf(trail.id, view);
  return { ...trail, steps: steps.filter(({ trouble }) => trouble !== "withdrawn") };
}

export async function publishedTrailsBy(ownerId: string, view: View): Promise<TrailSummary[]> {
  const found = await selectTrails(and(trails.published, eq(trails.ownerId, ownerId)), view);
  return found.filter(({ stepCount }) => stepCount > 0);
}
