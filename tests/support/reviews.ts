import { saveReview } from "@/lib/curation/reviews/save";
import { makeCaller, NOW, unwrap } from "./factories";

/** Publishes a review by someone new, and returns them. */
export async function makeReview({ id }: { id: number }, fields: object = {}, now = NOW) {
  const reviewer = await makeCaller("reviewer", now);
  const review = { contentId: id, review: "A sample review.", level: "all", published: true, ...fields };
  unwrap(await saveReview(reviewer, review));
  return reviewer;
}
