const TAKES_FILTERS = /^\/(browse|docs|(topics|sources)\/[^/]+)$/;

/** Where a suggestion leads for this reader: a list keeps all their filters, and any other page their version. */
export function keepingChoices(href: string, choices: string): string {
  const to = new URL(href, "http://here.invalid");
  const kept = [...new URLSearchParams(choices)].filter(
    ([name]) =>
      (name === "using" || TAKES_FILTERS.test(to.pathname)) && (name === "tag" || !to.searchParams.has(name)),
  );
  for (const [name, value] of kept) to.searchParams.append(name, value);
  return to.pathname + to.search + to.hash;
}
