export interface Figure {
  work: string;
  result: string;
  baseline?: string;
  target: string;
  met: boolean;
}

export const MAX_MEMORY_MB = 500;

export const ms = (value: number): string => `${value.toFixed(1)} ms`;
export const seconds = (value: number): string => `${value.toFixed(1)} s`;
export const megabytes = (value: number): string => `${Math.round(value)} MB`;

/** A Markdown table, so that it can go into the docs as it is. */
export function formatFigures(figures: Figure[]): string {
  const header = ["Work", "Result", "Baseline", "Target", "Met"];
  const rows = figures.map(({ work, result, baseline = "", target, met }) => [
    work,
    result,
    baseline,
    target,
    met ? "yes" : "NO",
  ]);
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]!.length)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`)
    .join("\n");
}
