import fc from "fast-check";
import { expect, test } from "vitest";
import { clientOf } from "@/lib/platform/client-address";
import { localPath } from "@/lib/platform/local-path";
import { propertyRuns } from "@/tests/support/property";

test.each([
  ["the socket, with no trusted proxy", "::ffff:192.0.2.1", "198.51.100.9", 0, "192.0.2.1"],
  ["what the proxy appended", "127.0.0.1", "forged, 198.51.100.9:4711", 1, "198.51.100.9"],
  ["the socket, if the proxy said nothing", "127.0.0.1", undefined, 1, "127.0.0.1"],
  ["a whole IPv6 /64", "2001:db8:1:2:3:4:5:6", undefined, 0, "2001:db8:1:2"],
])("the client is %s", (_, socket, forwardedFor, proxies, expected) => {
  expect(clientOf(socket, forwardedFor, proxies)).toBe(expected);
});

test("nothing that a client puts in X-Forwarded-For changes who it is", () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.ipV4()), (forged) => {
      expect(clientOf("192.0.2.1", forged, 0)).toBe("192.0.2.1");
      expect(clientOf("127.0.0.1", `${forged}, 192.0.2.1`, 1)).toBe("192.0.2.1");
    }),
    propertyRuns,
  );
});

test("a redirect target never leaves the site", () => {
  expect(localPath("/review?q=a", "/")).toBe("/review?q=a");
  const pieces = fc.constantFrom("/", "\\", ".", "..", "\t", "@", ":", "https:", "evil.example", "%2f");
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      expect(new URL(localPath(`/${parts.join("")}`, "/"), "https://cairn.example").host).toBe(
        "cairn.example",
      );
    }),
    propertyRuns,
  );
});
