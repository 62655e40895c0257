import { canEmbedMore } from "@/lib/operations/jobs/embed";
import { recordJobFailure } from "@/lib/operations/jobs/record";
import { runJob } from "@/lib/operations/jobs/run";
import { inngest } from "./client";

/** About an hour's work. The next tick takes up what is left. */
const MAX_STEPS = 80;

export const embedPosts = inngest.createFunction(
  {
    id: "embed",
    triggers: [{ cron: "*/5 * * * *" }],
    retries: 2,
    singleton: { mode: "skip" },
    onFailure: ({ error }) => recordJobFailure("embed", error, new Date()),
  },
  async ({ step }) => {
    for (let round = 1; ; round++) {
      const { summary, more } = await step.run(`embed-${round}`, async () => ({
        summary: await runJob("embed", new Date()),
        more: await canEmbedMore(),
      }));
      if (!more || round === MAX_STEPS) return summary;
    }
  },
);
