import dns from "node:dns/promises";
import net from "node:net";
import { allowsAddress, mayResolve, namesHost, type OutboundPolicy } from "../outbound-policy";
import { Refusal } from "./failures";

/**
 * The addresses that a connection to this host may use. The socket is given exactly these, so a
 * name cannot pass the check with one answer and connect with another.
 */
export async function permittedAddresses(policy: OutboundPolicy, hostname: string): Promise<string[]> {
  const host = withoutBrackets(hostname);
  const addresses = await addressesOf(policy, host);
  const permitted = namesHost(policy, host) ? addresses : addresses.filter((ip) => allowsAddress(policy, ip));
  if (permitted.length === 0) {
    throw new Refusal("forbidden", `${host} is at an address that CAIRN_OUTBOUND does not allow.`);
  }
  return permitted;
}

async function addressesOf(policy: OutboundPolicy, host: string): Promise<string[]> {
  if (net.isIP(host)) return [host];
  // RFC 6761 fixes this name, so it needs no lookup.
  if (host === "localhost") return ["127.0.0.1", "::1"];
  if (!mayResolve(policy, host)) throw new Refusal("unlisted", `CAIRN_OUTBOUND does not allow ${host}.`);
  return (await dns.lookup(host, { all: true })).map(({ address }) => address);
}

/** An IPv6 address as a socket wants it, rather than as a URL writes it. */
export function withoutBrackets(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, "");
}
