import { readQuestion, type Question } from "@/lib/index/meaning/model/site-model";
import { similarity, type Vector } from "@/lib/index/meaning/vector";
import { GLOSSARY_LINES } from "./entries";

const known = new Map<string, Vector | undefined>();

/** What a line of the glossary, or a name in it, means. Each is worked out once. */
export async function meaningOfLine(line: string): Promise<Vector | undefined> {
  if (!known.get(line)) known.set(line, (await readQuestion(line))?.vector);
  return known.get(line);
}

/** A question's similarity to each of `GLOSSARY_LINES`. */
export async function toGlossary({ vector }: Question): Promise<number[]> {
  const similarities = [];
  for (const line of GLOSSARY_LINES)
    similarities.push(similarity(vector, (await meaningOfLine(line)) ?? vector));
  return similarities;
}
