import { checkHealth } from "@/lib/operations/health";

export async function GET(): Promise<Response> {
  const health = await checkHealth(new Date());
  return Response.json(health, { status: health.database === "ok" ? 200 : 503 });
}
