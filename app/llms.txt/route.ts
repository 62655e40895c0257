import { documentResponse } from "@/app/_lib/responses";
import { llmsText } from "@/lib/publishing/mcp/usage";

export function GET(request: Request): Response {
  return documentResponse(request, llmsText(), "text/plain");
}
