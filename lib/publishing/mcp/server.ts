import {
  createMcpHandler,
  localhostAllowedHostnames,
  localhostAllowedOrigins,
  McpServer,
  originValidationResponse,
} from "@modelcontextprotocol/server";
import { settings } from "@/lib/platform/settings";
import { MAX_TOOL_CALL_MIB } from "@/lib/reading/limits";
import { TOOLS } from "./tools";

const INSTRUCTIONS =
  "Django Cairn indexes Django's documentation and its community's writing. Give the project's Django version as `using`, and check Django code that you write with check_code.";

/** The SDK's own notes may quote a request, and with it someone's code. */
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

function createServer(): McpServer {
  const server = new McpServer(
    { name: "django-cairn", title: "Django Cairn", version: "1", websiteUrl: settings().CAIRN_URL },
    { instructions: INSTRUCTIONS, capabilities: { tools: { listChanged: false } }, logger: SILENT },
  );
  const now = new Date();
  for (const tool of TOOLS) tool.addTo(server, now);
  return server;
}

// Nothing here changes, so no stream is held open for news.
const handler = createMcpHandler(createServer, {
  logger: SILENT,
  maxSubscriptions: 0,
  maxRequestBodySize: MAX_TOOL_CALL_MIB * 2 ** 20,
});

/** Answers one request of the Model Context Protocol, and keeps nothing of it. */
export async function answerMcp(request: Request): Promise<Response> {
  // A public site is open to any origin. The protocol asks that one on the reader's own machine is not.
  const isLocal = localhostAllowedHostnames().includes(new URL(settings().CAIRN_URL).hostname);
  const refusal = isLocal ? originValidationResponse(request, localhostAllowedOrigins()) : undefined;
  const response = refusal ?? (await handler.fetch(request));
  // Whole, so that a call which is refused for its rate can still get a 429.
  return new Response(response.body && (await response.arrayBuffer()), response);
}
