import { eq, isNull, sql } from "drizzle-orm";
import type { Transaction } from "@/db/connection";
import { takeTurn } from "@/db/locks";
import { among } from "@/db/operators";
import { manualPlaces, manuals, manualSections } from "@/db/schema";
import { piecesOf } from "../meaning/passages";
import { toBytes, type Vector } from "../meaning/vector";

const SECTIONS_PER_BATCH = 30;
const MAX_PASSAGES = 30;

const { id, headings, prose, code, vectors } = manualSections;

const waitingIn = sql`
  select from ${manualPlaces} join ${manualSections} on ${id} = ${manualPlaces.sectionId}
  where ${manualPlaces.manualId} = ${manuals.id} and ${isNull(vectors)}`;

/** What the model is given: each passage, led by the headings that say what it is about. */
function inputsOf(section: { headings: string[]; prose: string; code: string[] }): string[] {
  const pieces = piecesOf(section.prose || section.code.join("\n") || " ", 1).slice(0, MAX_PASSAGES);
  return pieces.map(({ text }) => `${section.headings.join(" > ")}\n${text}`);
}

/**
 * Within `writingVectors`. Embeds some waiting sections and says how many. Django's newest release comes first,
 * and a manual is searched by meaning once it is through.
 */
export async function embedSections(
  tx: Transaction,
  embed: (inputs: string[]) => Promise<Vector[]>,
): Promise<number> {
  const releaseOrder = sql`string_to_array(substring(${manuals.release} from '^\\d{1,4}(?:\\.\\d{1,4})?'), '.')::integer[]`;
  const next = sql`(
    select ${manuals.id} from ${manuals} where exists (${waitingIn})
    order by ${manuals.package} = 'django' desc, ${releaseOrder} desc, ${manuals.id} limit 1)`;
  const sections = await tx
    .selectDistinctOn([id], { id, headings, prose, code })
    .from(manualSections)
    .innerJoin(manualPlaces, eq(manualPlaces.sectionId, id))
    .where(sql`${isNull(vectors)} and ${manualPlaces.manualId} = ${next}`)
    .limit(SECTIONS_PER_BATCH);
  if (sections.length === 0) return 0;
  const inputs = sections.map(inputsOf);
  const embedded = await embed(inputs.flat());

  await takeTurn(tx, "manuals");
  await Promise.all(
    sections.map((section, at) => {
      const own = embedded.splice(0, inputs[at]?.length);
      return tx
        .update(manualSections)
        .set({ vectors: Buffer.concat(own.map(toBytes)) })
        .where(eq(id, section.id));
    }),
  );
  const touched = among(
    manualPlaces.sectionId,
    sections.map((section) => section.id),
  );
  await tx.execute(sql`
    update ${manuals} set revision = revision + 1
    where ${manuals.id} in (select manual_id from ${manualPlaces} where ${touched}) and not exists (${waitingIn})`);
  return sections.length;
}
