import { documentResponse } from "@/app/_lib/responses";
import { openApiDocument } from "@/lib/publishing/api/openapi";

export function GET(request: Request): Response {
  return documentResponse(request, JSON.stringify(openApiDocument(), null, 2), "application/json");
}
