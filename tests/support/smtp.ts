import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { SMTPServer, type SMTPServerOptions } from "smtp-server";

interface ReceivedMail {
  to: string[];
  headers: string;
  body: string;
}

function decode(headers: string, body: string) {
  if (/encoding: base64/i.test(headers)) return Buffer.from(body, "base64").toString();
  if (!/encoding: quoted-printable/i.test(headers)) return body;
  const bytes = body
    .replaceAll("=\r\n", "")
    .replace(/=([\dA-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, "latin1").toString();
}

/** A real SMTP server on loopback that keeps what it is sent. */
export async function startSmtpServer(port = 0, options: SMTPServerOptions = {}) {
  const mails: ReceivedMail[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith("nobody@") ? new Error("No such user") : null),
    async onData(stream, session, done) {
      const [headers, ...rest] = (await text(stream)).split("\r\n\r\n");
      const to = session.envelope.rcptTo.map(({ address }) => address);
      mails.push({ to, headers: headers!, body: decode(headers!, rest.join("\r\n\r\n")) });
      done();
    },
    ...options,
  });
  const listener = server.listen(port, "127.0.0.1");
  await once(listener, "listening");
  return {
    url: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    mails,
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
