import { currentView } from "@/app/_lib/request";
import { OPEN_TO_ALL, preflightResponse } from "@/app/_lib/responses";
import { answer } from "@/lib/publishing/api/endpoints";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const result = await answer((await params).path, new URL(request.url).searchParams, await currentView());
  if (result.ok) return Response.json(result.value, { headers: OPEN_TO_ALL });
  return Response.json(
    { error: result.message },
    { status: result.code === "not_found" ? 404 : 400, headers: OPEN_TO_ALL },
  );
}

export function OPTIONS(): Response {
  return preflightResponse("GET");
}
