import { MINUTE, SECOND } from "@/lib/platform/time";

/** RFC 5321 gives a server this long to accept a message. Giving up sooner sends it twice. */
export const LONGEST_REPLY_MS = 10 * MINUTE;
const CONNECT_MS = 15 * SECOND;
const AUTHENTICATION_REQUIRED = 530;

export interface SmtpError {
  responseCode?: number;
  command?: string;
}

/** The address with our defaults for nodemailer's options, which the operator's own outrank. */
export function withSmtpDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  const defaults = {
    connectionTimeout: CONNECT_MS,
    greetingTimeout: CONNECT_MS,
    socketTimeout: LONGEST_REPLY_MS,
    requireTLS: url.password !== "" && url.searchParams.get("ignoreTLS") !== "true",
  };
  for (const [option, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(option)) url.searchParams.set(option, String(value));
  }
  return url.href;
}

/** Whether the reply is about this mail, rather than about the server or how Cairn signs in to it. */
export function concernsOneMail({ responseCode, command }: SmtpError): boolean {
  return (
    Boolean(responseCode) &&
    responseCode !== AUTHENTICATION_REQUIRED &&
    /^(RCPT TO|DATA)$/.test(command ?? "")
  );
}

export function isRefusedForGood(error: SmtpError): boolean {
  return concernsOneMail(error) && (error.responseCode ?? 0) >= 500;
}
