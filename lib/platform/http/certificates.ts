import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import tls, { type SecureContext, type TLSSocket } from "node:tls";
import { Refusal } from "./failures";

const ISSUER_IS_MISSING = /^UNABLE_TO_(?:VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT_LOCALLY)$/;
const ISSUER_ADDRESS = /^CA Issuers - URI:(https?:\/\/\S+)$/m;
const PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;
const LONGEST_CHAIN = 3;
const CHAINS_KEPT = 16;

/** Downloads a certificate, or gives null. */
export type GetIssuer = (url: string) => Promise<Buffer | null>;

export class UnknownIssuer extends Refusal {
  constructor(
    host: string,
    readonly certificate: X509Certificate,
  ) {
    const cause = "its certificate's issuer is unknown, or an intermediate certificate is missing";
    super("unknown_issuer", `The secure connection to ${host} failed: ${cause}.`);
  }
}

export function certificateFault(socket: TLSSocket, host: string): Refusal {
  const code = String(socket.authorizationError);
  const certificate = socket.getPeerX509Certificate();
  return certificate && ISSUER_IS_MISSING.test(code)
    ? new UnknownIssuer(host, certificate)
    : new Refusal("tls", `The secure connection to ${host} failed (TLS: ${code}).`);
}

/** By the address of the first certificate that was missing. Few authorities issue nearly all. */
const completed = new Map<string, SecureContext>();
let roots: X509Certificate[] | undefined;

/**
 * Does as browsers do for a server that leaves out its intermediate certificates: gets them from
 * where its own says that they are. They count only if their signatures lead to a trusted root.
 */
export async function completeChain(
  { certificate }: UnknownIssuer,
  getIssuer: GetIssuer,
): Promise<SecureContext | null> {
  const key = issuerAddress(certificate) ?? "";
  const known = completed.get(key);
  if (known) return known;

  const chain: X509Certificate[] = [];
  for (let last = certificate; chain.length < LONGEST_CHAIN;) {
    const url = issuerAddress(last);
    const issuer = url && parse(await getIssuer(url));
    if (!issuer || !isSignedBy(last, issuer)) return null;
    chain.push(issuer);
    last = issuer;
    const root = (roots ??= trustedRoots()).find((root) => isSignedBy(issuer, root));
    if (!root) continue;
    const trust = tls.createSecureContext({ ca: [root, ...chain].map(String) });
    if (completed.size >= CHAINS_KEPT) completed.clear();
    completed.set(key, trust);
    return trust;
  }
  return null;
}

function issuerAddress({ infoAccess }: X509Certificate): string | undefined {
  return URL.parse(ISSUER_ADDRESS.exec(infoAccess ?? "")?.[1] ?? "")?.href;
}

function isSignedBy(certificate: X509Certificate, issuer: X509Certificate): boolean {
  return Boolean(certificate.checkIssued(issuer)) && certificate.verify(issuer.publicKey);
}

function parse(bytes: Buffer | string | null): X509Certificate | null {
  try {
    return bytes ? new X509Certificate(bytes) : null;
  } catch {
    return null;
  }
}

function trustedRoots(): X509Certificate[] {
  const file = process.env.NODE_EXTRA_CA_CERTS;
  const extra = file && existsSync(file) ? readFileSync(file, "utf8").match(PEM) : null;
  return [...tls.rootCertificates, ...(extra ?? [])].flatMap((pem) => parse(pem) ?? []);
}
