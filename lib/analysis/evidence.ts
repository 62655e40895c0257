const LONGEST_EXCERPT = 160;

export function shorten(line: string): string {
  const trimmed = line.trim();
  const cut = trimmed.length > LONGEST_EXCERPT ? `${trimmed.slice(0, LONGEST_EXCERPT - 1)}…` : trimmed;
  // A cut may fall inside an emoji, and Postgres refuses half of one in JSON.
  return cut.replace(/\p{Surrogate}/gu, "");
}

/** “a”, “b” and “c”: the first few. */
export function quoteSome(phrases: string[]): string {
  const few = new Set<string>();
  for (const phrase of phrases) if (few.add(phrase).size === 3) break;
  const quoted = [...few].map((phrase) => `“${phrase}”`);
  return quoted.length < 2 ? quoted.join("") : `${quoted.slice(0, -1).join(", ")} and ${quoted.at(-1)}`;
}
