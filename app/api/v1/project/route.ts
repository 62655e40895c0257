import { currentView } from "@/app/_lib/request";
import { OPEN_TO_ALL, preflightResponse } from "@/app/_lib/responses";
import { reportAsJson } from "@/lib/publishing/api/project";
import { reportAsMarkdown } from "@/lib/publishing/project/markdown";
import { reportOnFile } from "@/lib/publishing/project/report";

const headers = { ...OPEN_TO_ALL, "x-robots-tag": "noindex" };

/** The body itself, whatever type it claims, or the first field of a multipart form. */
async function fileIn(request: Request): Promise<Uint8Array | null> {
  if (!/^multipart\/form-data/i.test(request.headers.get("content-type") ?? ""))
    return new Uint8Array(await request.arrayBuffer());
  const [first] = (await request.formData().catch(() => null))?.values() ?? [];
  return first === undefined ? null : new Uint8Array(await new Blob([first]).arrayBuffer());
}

export async function POST(request: Request): Promise<Response> {
  const file = await fileIn(request);
  if (!file) return Response.json({ error: "That form did not arrive whole." }, { status: 400, headers });
  const report = await reportOnFile(file, new URL(request.url).searchParams, await currentView());
  if (!report.ok)
    return Response.json(
      { error: report.message },
      { status: report.code === "too_large" ? 413 : 400, headers },
    );
  if (!/\btext\/markdown\b/i.test(request.headers.get("accept") ?? ""))
    return Response.json(reportAsJson(report.value), { headers });
  return new Response(reportAsMarkdown(report.value), {
    headers: { ...headers, "content-type": "text/markdown; charset=utf-8" },
  });
}

export function GET(): Response {
  const error = "Send a dependency file as the body of a POST.";
  return Response.json({ error }, { status: 405, headers: { ...headers, allow: "POST, OPTIONS" } });
}

export function OPTIONS(): Response {
  return preflightResponse("POST");
}
