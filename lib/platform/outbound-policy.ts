import ipaddr from "ipaddr.js";
import { fail, ok, type Result } from "./result";

type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];

/** What `CAIRN_OUTBOUND` allows Cairn to connect to. */
export interface OutboundPolicy {
  public: boolean;
  ranges: Range[];
  hosts: string[];
}

const HOST_NAME = /^(?=.*[a-z])[a-z\d_-]+(\.[a-z\d_-]+)*$/;
const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");

export function parseOutboundPolicy(setting: string): Result<OutboundPolicy> {
  const policy: OutboundPolicy = { public: false, ranges: [], hosts: [] };
  const parts = setting.toLowerCase().split(",");
  for (const part of parts.map((text) => text.trim()).filter(Boolean)) {
    if (part === "public") policy.public = true;
    else if (ipaddr.isValidCIDR(part)) policy.ranges.push(ipaddr.parseCIDR(part));
    else if (ipaddr.isValid(part)) policy.ranges.push([ipaddr.parse(part), part.includes(":") ? 128 : 32]);
    else if (HOST_NAME.test(part)) policy.hosts.push(part);
    else return fail("invalid", `takes "public", CIDR ranges and host names, and "${part}" is none of them`);
  }
  return ok(policy);
}

export function namesHost(policy: OutboundPolicy, hostname: string): boolean {
  return policy.hosts.includes(hostname.replace(/\.$/, ""));
}

/** A DNS query is traffic too, so a name is looked up only if its answer could be used. */
export function mayResolve(policy: OutboundPolicy, hostname: string): boolean {
  return policy.public || namesHost(policy, hostname);
}

export function allowsAddress(policy: OutboundPolicy, address: string): boolean {
  const ip = ipaddr.process(address);
  const within = ([network, bits]: Range): boolean => network.kind() === ip.kind() && ip.match(network, bits);
  const isPublic = ip.range() === "unicast" && (ip.kind() === "ipv4" || within(GLOBAL_IPV6));
  return (policy.public && isPublic) || policy.ranges.some(within);
}
