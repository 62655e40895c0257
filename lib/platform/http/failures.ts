import { fail, type Failure } from "../result";

export type HttpFailureCode =
  /** The address itself is ruled out by `CAIRN_OUTBOUND`. */
  | "forbidden"
  /** The name was not looked up, because `CAIRN_OUTBOUND` neither lists it nor says `public`. */
  | "unlisted"
  | "robots"
  /** Our own proxy cannot be reached, or does not let Cairn in. */
  | "proxy"
  /** It works, but will not connect to this host. */
  | "proxy_refused"
  | "dns"
  /** No resolver answered, or there is no route: as likely our fault as theirs. */
  | "unreachable"
  | "refused"
  | "reset"
  | "tls"
  /** The certificate's issuer is neither sent nor to be found. A browser may know it. */
  | "unknown_issuer"
  /** The port answers, but not in TLS. */
  | "no_tls"
  | "timeout"
  | "redirects"
  | "too_large"
  | "garbled";

export type HttpFailure = Failure<HttpFailureCode>;

/** Carries a failure through callbacks and streams that can only throw. */
export class Refusal extends Error {
  constructor(
    readonly reason: HttpFailureCode,
    message: string,
  ) {
    super(message);
  }
}

export function explain(error: unknown, host: string): HttpFailure {
  if (error instanceof Refusal) return fail(error.reason, error.message);
  if (error instanceof AggregateError) {
    // Having no route to one of a host's addresses says less than what happened at another.
    const failures = error.errors.map((each) => explain(each, host));
    const telling = failures.find(({ code }) => code !== "unreachable") ?? failures[0];
    if (telling) return telling;
  }
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (/^(ENOTFOUND|ENODATA)$/.test(code)) return fail("dns", `The name ${host} does not exist in DNS.`);
  if (/^(EAI_|ENETUNREACH|ENETDOWN|EHOSTUNREACH)/.test(code)) {
    return fail("unreachable", `${host} could not be reached (${code}).`);
  }
  if (code === "ECONNREFUSED") return fail("refused", `${host} refused the connection.`);
  if (code === "ETIMEDOUT") return fail("timeout", `The connection to ${host} timed out.`);
  if (/^(ECONNRESET|EPIPE|ERR_STREAM_PREMATURE_CLOSE|Z_BUF_ERROR)$/.test(code)) {
    return fail("reset", `The download from ${host} was cut off before its end.`);
  }
  if (/^(EPROTO|ERR_SSL_WRONG_VERSION_NUMBER|ERR_SSL_PACKET_LENGTH_TOO_LONG)$/.test(code)) {
    return fail("no_tls", `The secure connection to ${host} failed: it does not speak TLS.`);
  }
  if (/CERT|TLS|SSL|SIGNATURE/.test(code)) {
    return fail("tls", `The secure connection to ${host} failed (TLS: ${code}).`);
  }
  return fail("garbled", `${host} sent something unreadable: ${message}.`);
}
