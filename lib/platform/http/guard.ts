import dns from "node:dns/promises";
import net from "node:net";
import { allowsAddress, mayResolve, namesHost, type OutboundPolicy } from "../outbound-policy";
import { Refusal } from "./failures";

/**
 * The addresses that a connection to this host may use. The socket is given exactly these, so a
 * name cannot pass the check with one answer and connect with another.
 */
export async function permittedAddresses(policy: OutboundPolicy, hostname: string): Promise<string[]> {
  const host = hostname.replace(/^\[|\]$/g, "");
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

export function fixedLookup(addresses: string[]): net.LookupFunction {
  const answers = addresses.map((address) => ({ address, family: net.isIP(address) }));
  return (_hostname, _options, callback) => process.nextTick(callback, null, answers);
}
