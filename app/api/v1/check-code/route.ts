import { currentView } from "@/app/_lib/request";
import { preflightResponse } from "@/app/_lib/responses";
import { briefCheck, checkAsText } from "@/lib/publishing/brief/code";
import { forTerminal } from "@/lib/publishing/brief/text";
import { checkCodeFor } from "@/lib/publishing/guide/check-code";
import { decode } from "@/lib/reading/decode";
import { fileIn, jsonAnswer, onlyPost, prefersText, refusal, textAnswer } from "../answers";

export async function POST(request: Request): Promise<Response> {
  const file = await fileIn(request);
  const using = new URL(request.url).searchParams.get("using") || null;
  const check = file.ok
    ? await checkCodeFor(decode({ bytes: file.value }), using, await currentView())
    : file;
  if (!check.ok) return refusal(check);
  const brief = briefCheck(check.value);
  return prefersText(request) ? textAnswer(forTerminal(checkAsText(brief))) : jsonAnswer(brief);
}

export function GET(): Response {
  return onlyPost("a file of Python or template code");
}

export function OPTIONS(): Response {
  return preflightResponse("POST");
}
