import { z } from "zod";
import { parseOutboundPolicy } from "./outbound-policy";
import { parseProxyAddress } from "./proxy-rules";

const choice = <const T extends readonly [string, ...string[]]>(...options: T) =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(options, `must be ${options.join(" or ")}`));

const number = (min: number, max: number) => {
  const error = `must be a number from ${min} to ${max}`;
  return z.coerce.number(error).min(min, error).max(max, error);
};

const address = (schemes: string[], example: string) =>
  z
    .string()
    .refine(
      (value) =>
        URL.canParse(value) && schemes.some((scheme) => value.toLowerCase().startsWith(`${scheme}://`)),
      `must be an address such as ${example}`,
    );

const outbound = z.string().transform((value, context) => {
  const policy = parseOutboundPolicy(value);
  if (policy.ok) return policy.value;
  context.addIssue({ code: "custom", message: policy.message });
  return z.NEVER;
});

const proxy = z
  .string()
  .transform(parseProxyAddress)
  .pipe(z.instanceof(URL, { error: "must be an address such as http://proxy.example.org:3128" }));

const addressOrOff = (usual: string) =>
  z
    .string()
    .refine(
      (value) => /^off$/i.test(value) || (/^https?:\/\/[^\s/]\S*$/i.test(value) && URL.canParse(value)),
      `must be off, or an address such as ${usual}`,
    )
    .default(usual);

export const OSV_DUMP = "https://storage.googleapis.com/osv-vulnerabilities/PyPI/all.zip";
const DJANGO_DOCS = "https://media.djangoproject.com/docs/";

const variables = z.object({
  PORT: number(1, 65535).int("must be a whole number").default(3000),
  HOST: z.string().default("127.0.0.1"),
  CAIRN_URL: address(["http", "https"], "https://cairn.example.org")
    .refine((value) => /^\w+:\/\/[^/?#]+\/?$/.test(value), "must be a site's root, with no path")
    .optional(),
  // Not parsed as a URL, which may have neither an empty host nor several.
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//i, "must be an address such as postgres://user:password@host/cairn")
    .optional(),
  CAIRN_DATA_DIR: z.string().optional(),
  CAIRN_OUTBOUND: outbound.prefault("public"),
  HTTP_PROXY: proxy.optional(),
  HTTPS_PROXY: proxy.optional(),
  NO_PROXY: z.string().default(""),
  CAIRN_STARTER: choice("on", "off").default("on"),
  CAIRN_SCHEDULER: choice("auto", "off").default("auto"),
  CAIRN_ARCHIVE: choice("on", "off").default("on"),
  CAIRN_CRAWL_DELAY_MS: number(0, 3_600_000).default(1000),
  CAIRN_DJANGO_DOCS: addressOrOff(DJANGO_DOCS),
  CAIRN_ADVISORIES: addressOrOff(OSV_DUMP),
  CAIRN_PACKAGE_INDEX: address(["http", "https"], "https://index.example.org").optional(),
  CAIRN_MODEL: z.string().optional(),
  HF_ENDPOINT: address(["http", "https"], "https://huggingface.co").default("https://huggingface.co"),
  CAIRN_FETCH_HOURS: number(0.0001, 720).optional(),
  CAIRN_RECHECK_DAYS: number(0.0001, 365).default(30),
  CAIRN_TRUSTED_PROXIES: number(0, 10).int("must be a whole number").default(0),
  CAIRN_LOG: choice("info", "error", "silent").default("info"),
  CAIRN_GITHUB_URL: address(["http", "https"], "https://github.example.org").optional(),
  SMTP_URL: address(["smtp", "smtps"], "smtp://user:password@host:587").optional(),
  MAIL_FROM: z
    .string()
    .regex(/^[^@\r\n]+@[^@\r\n]+$/, "must be an address such as Django Cairn <cairn@example.org>")
    .optional(),
  AUTH_SECRET: z.string().optional(),
  AUTH_GITHUB_ID: z.string().optional(),
  AUTH_GITHUB_SECRET: z.string().optional(),
  INNGEST_SIGNING_KEY: z.string().optional(),
  INNGEST_EVENT_KEY: z.string().optional(),
  INNGEST_DEV: z.string().optional(),
});

type Variables = z.output<typeof variables>;

export interface Settings extends Variables {
  /** Without a trailing slash. */
  CAIRN_URL: string;
  MAIL_FROM: string;
  scheduler: "inngest" | "timer" | "off";
  inngestDev: boolean;
}

const NAMES = Object.keys(variables.shape);

/** The proxy variables are as often written in lower case. */
function valueOf(env: Record<string, string | undefined>, name: string): string | undefined {
  return (env[name] || (name.endsWith("_PROXY") && env[name.toLowerCase()]) || "").trim() || undefined;
}

/** Throws, with a message that names the bad setting and never quotes a secret. */
export function parseSettings(env: Record<string, string | undefined>): Settings {
  const parsed = variables.safeParse(Object.fromEntries(NAMES.map((name) => [name, valueOf(env, name)])));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new Error(`${String(issue?.path[0])} ${issue?.message}.`);
  }
  const values = parsed.data;
  if (Boolean(values.AUTH_GITHUB_ID) !== Boolean(values.AUTH_GITHUB_SECRET)) {
    throw new Error("AUTH_GITHUB_ID and AUTH_GITHUB_SECRET must be set together.");
  }
  const inngestDev = values.INNGEST_DEV !== undefined && !/^(0|false)$/i.test(values.INNGEST_DEV);
  const site = new URL(values.CAIRN_URL ?? `http://localhost:${values.PORT}`);
  return {
    ...values,
    CAIRN_URL: site.origin,
    MAIL_FROM: values.MAIL_FROM ?? `Django Cairn <cairn@${site.hostname}>`,
    scheduler: schedulerFor(values, inngestDev),
    inngestDev,
  };
}

function schedulerFor(values: Variables, inngestDev: boolean): Settings["scheduler"] {
  if (values.CAIRN_SCHEDULER === "off") return "off";
  return values.INNGEST_SIGNING_KEY || inngestDev ? "inngest" : "timer";
}

let current: { source: string; settings: Settings } | undefined;

/** The settings in the environment, parsed again only when it changes. */
export function settings(): Settings {
  const source = NAMES.map((name) => valueOf(process.env, name)).join("\n");
  if (current?.source !== source) current = { source, settings: parseSettings(process.env) };
  return current.settings;
}

/** An absolute link to this site. It comes from the settings, never from a request's Host header. */
export function siteLink(path: string): string {
  return settings().CAIRN_URL + path;
}
