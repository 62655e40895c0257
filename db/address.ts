/** Options for libpq, Prisma and JDBC. Our driver would send them to the server, which knows none. */
const FOR_OTHER_CLIENTS =
  /^(keepalives(_\w+)?|gss\w+|krbsrvname|fallback_application_name|load_balance_hosts|sslcompression|sslsni|sslaccept|ssl_(min|max)_protocol_version|uselibpqcompat|pgbouncer|(current)?schema|connection_limit|(pool|socket)_timeout|statement_cache_size|preparethreshold|tcpkeepalive|applicationname|supa|workaround)$/i;

export interface DatabaseAddress {
  /** As the driver takes it. */
  url: string;
  /** Without the user or the password. */
  host: string;
  /** Said with `?pgbouncer=true`. A pooler passes on no startup parameters. */
  pooled: boolean;
}

/** Reads an address as hosts hand them out. Throws where leaving an option out would not be safe. */
export function readDatabaseAddress(address: string): DatabaseAddress {
  const [base = "", ...rest] = address.split("?");
  const query = new URLSearchParams(rest.join("?"));
  const schema = query.get("schema") ?? query.get("currentSchema") ?? "public";
  if (schema !== "public")
    throw new Error(`DATABASE_URL names the schema "${schema}", but Cairn keeps its tables in "public".`);
  if (query.get("gssencmode") === "require")
    throw new Error("DATABASE_URL requires GSS encryption, which Cairn cannot do. Use sslmode=require.");
  if (query.get("sslmode") === "no-verify") query.set("sslmode", "require");
  const hostAddress = query.get("hostaddr");
  if (hostAddress) query.set("host", hostAddress);
  query.delete("hostaddr");

  const kept = new URLSearchParams(
    [...query].filter(([name, value]) => value !== "" && !FOR_OTHER_CLIENTS.test(name)),
  );
  return {
    url: kept.size > 0 ? `${base}?${kept}` : base,
    host: query.get("host") || base.replace(/^\w+:\/\/(.*@)?|\/[^@]*$/g, "") || "localhost",
    pooled: query.get("pgbouncer") === "true",
  };
}

export function markedAsPooled(address: string): string {
  return `${address.replace(/([?&])pgbouncer=[^&]*/, "$1")}${address.includes("?") ? "&" : "?"}pgbouncer=true`;
}
