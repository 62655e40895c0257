import { embedWaiting, type EmbedTally } from "@/lib/index/meaning/embed";
import { chosenModel, filesOf } from "@/lib/index/meaning/model/files";
import { countWaiting, countWaitingSections, isAnyWaiting } from "@/lib/index/meaning/queue";
import { counted } from "@/lib/platform/plurals";
import { SECOND } from "@/lib/platform/time";

/** Under Inngest a run is one request, which a proxy may cut off after a minute. */
const RUN_MS = 45 * SECOND;

export const MODEL_IS_OFF = "CAIRN_MODEL is off, so search is by words alone.";

/** One scheduled run. It leaves downloading to `cairn start`, so a missing model is no failure of its own. */
export async function embedForAWhile(signal?: AbortSignal): Promise<string> {
  const model = chosenModel();
  if (!model) return MODEL_IS_OFF;
  const files = filesOf(model);
  if (!files) return `Waiting for the model ${model.name}.`;
  const until = performance.now() + RUN_MS;
  const tally = await embedWaiting(files, {
    shouldStop: () => !!signal?.aborted || performance.now() > until,
  });
  const [posts, sections] = [await countWaiting(), await countWaitingSections()];
  const waiting = [posts && counted(posts, "post"), sections && counted(sections, "section")].filter(Boolean);
  return describeEmbedding(tally) + (waiting.length > 0 ? ` ${waiting.join(" and ")} to go.` : "");
}

/** Whether another run would find work that it can do. */
export async function canEmbedMore(): Promise<boolean> {
  const model = chosenModel();
  return !!model && !!filesOf(model) && (await isAnyWaiting());
}

export function describeEmbedding({ headlines, passages, sections }: EmbedTally): string {
  if (headlines + passages + sections === 0) return "There was nothing new to embed.";
  const ofManuals = sections > 0 ? `, and ${counted(sections, "section")} of manuals` : "";
  return `Embedded ${counted(headlines, "title")} and ${counted(passages, "passage")}${ofManuals}.`;
}
