import { z } from "zod";
import { siteLink } from "@/lib/platform/settings";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { projectParameters, projectSchema } from "./project";
import { errorSchema } from "./schemas";

export function openApiDocument(): object {
  return {
    openapi: "3.1.0",
    info: { title: "Django Cairn", version: "1", description: "Read-only, and open to any origin." },
    servers: [{ url: siteLink("/api/v1") }],
    paths: {
      ...Object.fromEntries(ENDPOINTS.map((endpoint) => [endpoint.path, { get: operation(endpoint) }])),
      "/project": { post: projectOperation() },
    },
  };
}

/** As input, which leaves objects open: later releases may add fields. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io: "input" });
  return rest;
}

function json(description: string, schema: z.ZodType, otherTypes?: object): object {
  return { description, content: { "application/json": { schema: jsonSchema(schema) }, ...otherTypes } };
}

function projectOperation(): object {
  const summary = "Check a project's dependency file, which is not stored";
  const text = { schema: { type: "string" } };
  const usual = operation({
    path: "/project",
    summary,
    parameters: projectParameters,
    response: projectSchema,
  });
  return {
    ...usual,
    requestBody: { required: true, content: { "text/plain": text } },
    responses: {
      ...usual.responses,
      200: json(summary, projectSchema, { "text/markdown": text }),
      400: json("The file or a parameter cannot be read; the message says why.", errorSchema),
      413: json("The file is too large.", errorSchema),
    },
  };
}

function operation({ path, summary, parameters, response }: Omit<Endpoint, "answer">) {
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
