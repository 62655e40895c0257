import { currentView } from "@/app/_lib/request";
import { documentResponse, OPEN_TO_ALL } from "@/app/_lib/responses";
import { projectAt } from "@/lib/publishing/project/address";
import { projectFeed } from "@/lib/publishing/project/feed";

export async function GET(request: Request): Promise<Response> {
  const project = projectAt(new URL(request.url).searchParams);
  if (!project.ok) return Response.json({ error: project.message }, { status: 400, headers: OPEN_TO_ALL });
  const response = documentResponse(
    request,
    await projectFeed(project.value, await currentView()),
    "application/atom+xml",
  );
  response.headers.set("x-robots-tag", "noindex");
  return response;
}
