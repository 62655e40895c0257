/** A row of the report: `right` of `total` cases. */
export interface Measure {
  name: string;
  /** A percentage; null for a figure that is only there to compare with. */
  target: number | null;
  right: number;
  total: number;
  /** A line for each case that went wrong. */
  mistakes: string[];
}

export function measure(
  name: string,
  target: number | null,
  cases: { isRight: boolean; note: string }[],
): Measure {
  const mistakes = cases.filter(({ isRight }) => !isRight).map(({ note }) => note);
  return { name, target, right: cases.length - mistakes.length, total: cases.length, mistakes };
}

export function formatTable(measures: Measure[]): string {
  const rows = measures.map(({ name, target, right, total }) => {
    const percent = total === 0 ? 0 : (100 * right) / total;
    const verdict = target === null ? "" : `${target}% ${percent >= target ? "met" : "MISSED"}`;
    return [name, `${percent.toFixed(1)}%`, `${right} of ${total}`, verdict];
  });
  const table = [["Measure", "Result", "Sample", "Target"], ...rows];
  const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0));
  return table
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export function formatMistakes(measures: Measure[]): string {
  return measures
    .flatMap(({ name, mistakes }) => [`\n${name}`, ...mistakes.map((line) => `  ${line}`)])
    .join("\n");
}
