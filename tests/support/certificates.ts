import { generateKeyPairSync, randomBytes, sign, X509Certificate, type KeyObject } from "node:crypto";

// Node reads certificates but cannot issue them, so this writes the little DER that one needs.

function der(tag: number, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const hex = (digits: string) => Buffer.from(digits, "hex");
const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const oid = (digits: string) => der(6, hex(digits));
const extension = (id: string, ...value: Buffer[]) => sequence(oid(id), der(4, sequence(...value)));
const commonName = (name: string) => sequence(der(0x31, sequence(oid("550403"), der(12, name))));
const ECDSA_SHA256 = sequence(oid("2a8648ce3d040302"));

export interface Issued {
  name: string;
  privateKey: KeyObject;
  certificate: X509Certificate;
}

/** An authority's certificate or, given `ip`, a server's. Without an `issuer` it signs itself. */
export function issue(
  name: string,
  options: { issuer?: Issued; issuerUrl?: string; ip?: string } = {},
): Issued {
  const { issuer, issuerUrl, ip } = options;
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const extensions = [
    ip
      ? extension("551d11", der(0x87, Buffer.from(ip.split(".").map(Number))))
      : extension("551d13", der(1, hex("ff"))),
  ];
  if (issuerUrl) {
    extensions.push(extension("2b06010505070101", sequence(oid("2b06010505073002"), der(0x86, issuerUrl))));
  }
  const signed = sequence(
    der(0xa0, der(2, hex("02"))),
    der(2, hex("01"), randomBytes(8)),
    ECDSA_SHA256,
    commonName(issuer?.name ?? name),
    sequence(der(0x17, "200101000000Z"), der(0x18, "21200101000000Z")),
    commonName(name),
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(...extensions)),
  );
  const signature = der(3, hex("00"), sign("sha256", signed, issuer?.privateKey ?? privateKey));
  return { name, privateKey, certificate: new X509Certificate(sequence(signed, ECDSA_SHA256, signature)) };
}
