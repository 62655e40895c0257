import { z } from "zod";
import { counted } from "@/lib/platform/plurals";
import { CODE_STATUSES, OF_COVERAGE, type CodeCheck, type CodeFinding } from "../guide/check-code";
import { block, paragraphs } from "./text";

const release = z.string().nullable();

export const findingSchema = z.object({
  api: z.string(),
  status: z.enum(CODE_STATUSES),
  line: z.int().describe("The first of `lines`."),
  lines: z.array(z.int()).describe("The first 20 that use it."),
  uses: z.int().describe("How many lines do."),
  code: z.string().describe("What stands on the first."),
  addedIn: release,
  deprecatedIn: release,
  removedIn: release.describe("May be only planned."),
  useInstead: z.string().describe("Code is between backticks."),
  url: z.string().describe("The section of Django's release notes that says so."),
});

export const codeCheckSchema = z.object({
  using: z.string().describe("The release that it was checked against."),
  summary: z.string(),
  findings: z.array(findingSchema).describe("What breaks comes first."),
  notice: z.string(),
});

type CodeBrief = z.output<typeof codeCheckSchema>;

export function summaryOf({ using, findings }: CodeCheck): string {
  return findings.length === 0
    ? `Cairn found nothing that Django ${using} lacks or deprecates.`
    : `Cairn found ${counted(findings.length, "API")} that Django ${using} lacks or deprecates.`;
}

/** Follows the API's name. */
export function historyOf({ status, addedIn, deprecatedIn, removedIn }: CodeFinding): string {
  if (status === "not_yet_available") return `is not available until Django ${addedIn}`;
  if (status === "removed") return `was removed in Django ${removedIn}`;
  return `is deprecated since Django ${deprecatedIn}, and goes in ${removedIn}`;
}

export function linesOf({ lines, uses }: CodeFinding): string {
  const more = uses > lines.length ? ` and ${uses - lines.length} more` : "";
  return `${uses === 1 ? "Line" : "Lines"} ${lines.join(", ")}${more}`;
}

export function briefCheck(check: CodeCheck): CodeBrief {
  return { ...check, summary: summaryOf(check), notice: OF_COVERAGE };
}

export function findingAsText(finding: CodeFinding): string {
  return block(`${linesOf(finding)}: ${finding.api} ${historyOf(finding)}.`, [
    `Use ${finding.useInstead}.`,
    finding.url,
  ]);
}

export function checkAsText({ summary, findings, notice }: CodeBrief): string {
  return paragraphs([summary, ...findings.map(findingAsText), notice]);
}
