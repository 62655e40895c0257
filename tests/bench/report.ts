export interface Figure {
  work: string;
  result: string;
  baseline: string;
  ratio: string;
  target: string;
  met: boolean;
}

type Unit = "s" | "ms" | "MB" | "KB" | "a second" | "of 10";

/** `most` and `least` bound the ratio, and `limit` the result itself. */
interface Target {
  most?: number;
  least?: number;
  limit?: number;
}

export function compare(work: string, unit: Unit, [ours, baseline]: number[], target: Target = {}): Figure {
  const { most = Infinity, least = 0, limit = Infinity } = target;
  const written = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const ratio = ours / baseline;
  return {
    work,
    result: written(ours),
    baseline: written(baseline),
    ratio: ratio.toFixed(2),
    target: target.limit
      ? `${limit} ${unit}`
      : target.least
        ? `at least ${least}`
        : (target.most?.toString() ?? ""),
    met: ratio <= most && ratio >= least && ours <= limit,
  };
}

/** A Markdown table, so that it can go into the docs. */
export function formatFigures(figures: Figure[]): string {
  const rows = figures.map(({ work, result, baseline, ratio, target, met }) => {
    return [work, result, baseline, ratio, met ? target : `${target}, missed`];
  });
  const header = ["Work", "Result", "Baseline", "Ratio", "Target"];
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
