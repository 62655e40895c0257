import type { IncomingMessage } from "node:http";
import { MAX_FORM_MIB } from "@/lib/platform/form-limit";
import { MAX_DEPENDENCY_FILE_MIB, MAX_TOOL_CALL_MIB } from "@/lib/reading/limits";

/** Inngest's requests carry their steps' results, for which its own limit is 32 MB. */
export function bodyLimitMiB(path: string): number {
  if (/^(\/api\/v1)?\/project$/.test(path)) return MAX_DEPENDENCY_FILE_MIB;
  if (path === "/mcp") return MAX_TOOL_CALL_MIB;
  return path === "/api/inngest" ? 32 : MAX_FORM_MIB;
}

/** False if the body is declared too large. One that declares no size is cut off when it gets there. */
export function limitBody(request: IncomingMessage, mebibytes: number): boolean {
  let room = mebibytes * 2 ** 20;
  const declared = request.headers["content-length"];
  if (declared) return Number(declared) <= room;
  const push = request.push.bind(request);
  request.push = (chunk: Buffer | null): boolean => {
    room -= chunk?.length ?? 0;
    if (room < 0) request.destroy();
    return push(chunk);
  };
  return true;
}
