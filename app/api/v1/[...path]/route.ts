import { currentView } from "@/app/_lib/request";
import { preflightResponse } from "@/app/_lib/responses";
import { answer } from "@/lib/publishing/api/endpoints";
import { jsonAnswer, prefersText, refusal, textAnswer } from "../answers";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const inText = prefersText(request);
  const result = await answer((await params).path, new URL(request.url).searchParams, await currentView(), {
    inText,
  });
  if (!result.ok) return refusal(result);
  return typeof result.value === "string" ? textAnswer(result.value) : jsonAnswer(result.value);
}

export function OPTIONS(): Response {
  return preflightResponse("GET");
}
