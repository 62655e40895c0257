import ipaddr from "ipaddr.js";

/** The address in `HTTP_PROXY` or `HTTPS_PROXY`, where the scheme is often left off. Null if it is unusable. */
export function parseProxyAddress(setting: string): URL | null {
  const url = URL.parse(setting.includes("://") ? setting : `http://${setting}`);
  return url && /^https?:$/.test(url.protocol) ? url : null;
}

/** Whether `NO_PROXY` covers a host: by `*`, a domain, an address or a CIDR range, with or without a port. */
export function bypassesProxy(noProxy: string, host: string, port: number): boolean {
  const rules = noProxy.toLowerCase().split(/[\s,]+/);
  return rules.filter(Boolean).some((rule) => {
    const [, name = rule, rulePort] = /^(\[.+\]|[^:]+):(\d+)$/.exec(rule) ?? [];
    return (!rulePort || Number(rulePort) === port) && covers(name.replace(/^\[|\]$/g, ""), host);
  });
}

function covers(rule: string, host: string): boolean {
  if (rule === "*") return true;
  if (!ipaddr.isValid(host)) return `.${host.replace(/\.$/, "")}`.endsWith(`.${rule.replace(/^\*?\./, "")}`);
  const ip = ipaddr.process(host);
  if (!ipaddr.isValidCIDR(rule)) return ipaddr.isValid(rule) && String(ipaddr.process(rule)) === String(ip);
  const [network, bits] = ipaddr.parseCIDR(rule);
  return network.kind() === ip.kind() && ip.match(network, bits);
}
