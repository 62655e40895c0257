import { describe, expect, test } from "vitest";
import { allowsAddress, mayResolve, namesHost, parseOutboundPolicy } from "@/lib/platform/outbound-policy";

function policy(setting: string) {
  const parsed = parseOutboundPolicy(setting);
  if (!parsed.ok) throw new Error(parsed.message);
  return parsed.value;
}

describe("public", () => {
  test.each(["93.184.216.34", "2606:4700::1111", "::ffff:93.184.216.34"])("allows %s", (address) => {
    expect(allowsAddress(policy("public"), address)).toBe(true);
  });

  test.each([
    ...["0.0.0.0", "127.0.0.1", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.0.7", "100.64.0.1"],
    ...["192.0.2.1", "198.18.0.1", "224.0.0.1", "240.0.0.1", "255.255.255.255"],
    ...["::", "::1", "fe80::1", "fd00::1", "ff02::1", "2001:db8::1"],
    ...["::ffff:127.0.0.1", "::ffff:a00:1", "::7f00:1", "64:ff9b::a00:1", "2002:a00:1::"],
  ])("rules out %s", (address) => {
    expect(allowsAddress(policy("public"), address)).toBe(false);
  });
});

test.each([
  ["127.0.0.0/8", "127.9.9.9", true],
  ["127.0.0.0/8", "::ffff:127.0.0.1", true],
  ["127.0.0.0/8", "::1", false],
  ["127.0.0.0/8", "93.184.216.34", false],
  ["10.0.0.5", "10.0.0.5", true],
  ["10.0.0.5", "10.0.0.6", false],
  [" Public , fd00::/8 ", "fd00::1", true],
])("%s and %s: %s", (setting, address, allowed) => {
  expect(allowsAddress(policy(setting), address)).toBe(allowed);
});

test("without public, only listed names are resolved", () => {
  const listed = policy("Blog.Internal,127.0.0.0/8");
  expect(mayResolve(listed, "blog.internal.")).toBe(true);
  expect(mayResolve(listed, "other.internal")).toBe(false);
  expect(namesHost(listed, "www.blog.internal")).toBe(false);
  expect(mayResolve(policy("public"), "other.example")).toBe(true);
});

test.each(["10.0.0.0/99", "http://example.org", "*.example.org"])("names the bad part in %s", (part) => {
  expect(parseOutboundPolicy(`public,${part}`)).toMatchObject({
    ok: false,
    message: expect.stringContaining(part),
  });
});
