import { z } from "zod";
import { siteLink } from "@/lib/platform/settings";
import { codeCheckSchema } from "../brief/code";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { projectParameters, projectSchema } from "./project";
import { errorSchema } from "./schemas";

type Described = Omit<Endpoint, "answer">;

const TEXT = { schema: { type: "string" } };
const BUSY = json("This client has too many searches and checks under way.", errorSchema);

export function openApiDocument(): object {
  return {
    openapi: "3.1.0",
    info: { title: "Django Cairn", version: "1", description: "Read-only, and open to any origin." },
    servers: [{ url: siteLink("/api/v1") }],
    paths: {
      ...Object.fromEntries(ENDPOINTS.map((endpoint) => [endpoint.path, { get: operation(endpoint) }])),
      "/project": {
        post: fileOperation("text/markdown", {
          path: "/project",
          summary: "Check a project's dependency file, which is not stored",
          parameters: projectParameters,
          response: projectSchema,
        }),
      },
      "/check-code": {
        post: fileOperation("text/plain", {
          path: "/check-code",
          summary: "Check a file of Python or template code against a Django release. It is not stored",
          parameters: z.object({ using: z.string().describe("The release. Without it, the newest.") }),
          response: codeCheckSchema,
        }),
      },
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

/** One that takes a file as its body, and can answer in another type than JSON. */
function fileOperation(otherType: string, described: Described): object {
  const usual = operation(described);
  return {
    ...usual,
    requestBody: { required: true, content: { "text/plain": TEXT } },
    responses: {
      ...usual.responses,
      200: json(described.summary, described.response, { [otherType]: TEXT }),
      400: json("The file or a parameter cannot be read; the message says why.", errorSchema),
      413: json("The file is too large.", errorSchema),
      429: BUSY,
    },
  };
}

function operation(described: Described) {
  const { path, summary, parameters, response } = described;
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
      200: json(summary, response, described.answerInText ? { "text/plain": TEXT } : {}),
      400: json("A parameter is not valid; the message names it.", errorSchema),
      ...("q" in parameters.shape && { 429: BUSY }),
      503: json("The database is unavailable, or busy.", errorSchema),
      ...(path.includes("{") && { 404: json("There is no such thing.", errorSchema) }),
    },
  };
}
