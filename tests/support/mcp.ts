import {
  Client,
  StreamableHTTPClientTransport,
  type ClientOptions,
  type FetchLike,
} from "@modelcontextprotocol/client";

/** The protocol's own client, which checks each answer against its tool's schema. */
export async function mcpClient(site: string, options: ClientOptions & { fetch?: FetchLike } = {}) {
  const client = new Client({ name: "tests", version: "1" }, options);
  await client.connect(new StreamableHTTPClientTransport(new URL("/mcp", site), { fetch: options.fetch }));
  const { tools } = await client.listTools();
  return {
    client,
    tools,
    async call(name: string, given: Record<string, unknown>) {
      const { content, structuredContent, isError } = await client.callTool({ name, arguments: given });
      const text = content.map((part) => (part.type === "text" ? part.text : "")).join("");
      return { text, data: structuredContent as Record<string, Record<string, unknown>[]>, isError };
    },
  };
}
