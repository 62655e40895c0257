import { z } from "zod";
import { siteLink } from "@/lib/platform/settings";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { errorSchema } from "./schemas";

export function openApiDocument(): object {
  return {
    openapi: "3.1.0",
    info: { title: "Django Cairn", version: "1", description: "Read-only, and open to any origin." },
    servers: [{ url: siteLink("/api/v1") }],
    paths: Object.fromEntries(ENDPOINTS.map((endpoint) => [endpoint.path, { get: operation(endpoint) }])),
  };
}

/** As input, which leaves objects open: later releases may add fields. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

function operation({ path, summary, parameters, response }: Endpoint): object {
  const json = (description: string, schema: z.ZodType): object => ({
    description,
    content: { "application/json": { schema: jsonSchema(schema) } },
  });
  return {
    summary,
    parameters: Object.entries(jsonSchema(parameters).properties ?? {}).map(([name, schema]) => {
      const inPath = path.includes(`{${name}}`);
      // An empty value, as a form sends for a blank field, counts as none.
      return {
        name,
        schema,
        ...(inPath
          ? { in: "path", required: true }
          : { in: "query", required: false, allowEmptyValue: true }),
      };
    }),
    responses: {
      200: json(summary, response),
      400: json("A parameter is not valid; the message names it.", errorSchema),
      ...("q" in parameters.shape && {
        429: json("This client has too many searches under way.", errorSchema),
      }),
      503: json("The database is unavailable, or busy.", errorSchema),
      ...(path.includes("{") && { 404: json("There is no such thing.", errorSchema) }),
    },
  };
}
