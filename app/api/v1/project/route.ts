import { currentView } from "@/app/_lib/request";
import { preflightResponse } from "@/app/_lib/responses";
import { reportAsJson } from "@/lib/publishing/api/project";
import { reportAsMarkdown } from "@/lib/publishing/project/markdown";
import { reportOnFile } from "@/lib/publishing/project/report";
import { fileIn, jsonAnswer, onlyPost, refusal, textAnswer } from "../answers";

export async function POST(request: Request): Promise<Response> {
  const file = await fileIn(request);
  const report = file.ok
    ? await reportOnFile(file.value, new URL(request.url).searchParams, await currentView())
    : file;
  if (!report.ok) return refusal(report);
  return /\btext\/markdown\b/i.test(request.headers.get("accept") ?? "")
    ? textAnswer(reportAsMarkdown(report.value), "text/markdown")
    : jsonAnswer(reportAsJson(report.value));
}

export function GET(): Response {
  return onlyPost("a dependency file");
}

export function OPTIONS(): Response {
  return preflightResponse("POST");
}
