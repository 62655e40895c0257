import { OPEN_TO_ALL } from "@/app/_lib/responses";
import { fail, ok, type Failure, type Result } from "@/lib/platform/result";

const headers = { ...OPEN_TO_ALL, "x-robots-tag": "noindex" };
const STATUSES: Record<string, number> = { not_found: 404, too_large: 413 };

export function jsonAnswer(value: unknown): Response {
  return Response.json(value, { headers });
}

export function textAnswer(text: string, type = "text/plain"): Response {
  return new Response(text, { headers: { ...headers, "content-type": `${type}; charset=utf-8` } });
}

export function refusal({ code, message }: Failure): Response {
  return Response.json({ error: message }, { status: STATUSES[code] ?? 400, headers });
}

export function onlyPost(what: string): Response {
  const error = `Send ${what} as the body of a POST.`;
  return Response.json({ error }, { status: 405, headers: { ...headers, allow: "POST, OPTIONS" } });
}

/** JSON wins a tie, since libraries that expect it often list text/plain beside it. */
export function prefersText(request: Request): boolean {
  const weightOf = (type: string): number => {
    const listed = new RegExp(String.raw`${type}(?:[^,]{0,80}?;\s?q=([\d.]+))?`, "i").exec(
      request.headers.get("accept") ?? "",
    );
    return listed ? Number(listed[1] ?? 1) : 0;
  };
  return weightOf("text/plain") > weightOf("application/json");
}

/** The body itself, whatever type it claims, or the first field of a multipart form. */
export async function fileIn(request: Request): Promise<Result<Uint8Array>> {
  if (!/^multipart\/form-data/i.test(request.headers.get("content-type") ?? ""))
    return ok(new Uint8Array(await request.arrayBuffer()));
  const [first] = (await request.formData().catch(() => null))?.values() ?? [];
  if (first === undefined) return fail("invalid", "That form did not arrive whole.");
  return ok(new Uint8Array(await new Blob([first]).arrayBuffer()));
}
