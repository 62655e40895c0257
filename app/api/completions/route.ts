import { currentView } from "@/app/_lib/request";
import { completeQuery } from "@/lib/search/complete";
import { parseFilters } from "@/lib/search/filters";

export async function GET(request: Request): Promise<Response> {
  const filters = parseFilters(new URL(request.url).searchParams);
  const typed = filters.ok && filters.value.q;
  const found = typed && (await completeQuery(typed, await currentView()));
  return Response.json(found && found.ok ? found.value : []);
}
