import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { temporaryFolder } from "@/tests/support/postgres";
import { startWebServer } from "@/tests/support/web";

export function readTable(file: string): Record<string, string>[] {
  const [header, ...rows] = fs
    .readFileSync(file, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index] ?? ""])));
}

const isFile = (file: string) => fs.existsSync(file) && fs.statSync(file).isFile();

/** Unpacks a saved blog and serves it as a static host would, under a loopback address in place of its own. */
export async function serveSavedSite(archive: string, origin: string, hides: (file: string) => boolean) {
  const folder = temporaryFolder();
  execFileSync("tar", ["-xzf", archive, "-C", folder]);
  const { host, pathname } = new URL(origin);
  const base = pathname.replace(/\/$/, "");
  const ownAddress = new RegExp(
    `(https?:)?(/|&#x2F;){2}(www\\.)?${host.replace(/^www\./, "").replaceAll(".", "\\.")}`,
    "gi",
  );
  const fileAt = (asked: string) => {
    const place = path.join(
      folder,
      path.normalize(`/${decodeURIComponent(asked.slice(base.length).replace(/%(?![\da-f]{2})/gi, "%25"))}`),
    );
    const file = [place, `${place}.html`, `${place}/index.html`, `${place}/index.xml`].find(isFile);
    return file && asked.startsWith(base) && !hides(file)
      ? { file, isFolder: file.startsWith(`${place}/index`) }
      : null;
  };

  const server = await startWebServer({
    "*": (request, response) => {
      const asked = request.url!.split("?")[0];
      const found = fileAt(asked);
      if (!found) return void response.writeHead(404).end("Not found");
      if (found.isFolder && !asked.endsWith("/"))
        return void response.writeHead(301, { location: `${asked}/` }).end();
      const type = /\.(xml|atom|rss|txt|json)$/.test(found.file) ? "application/octet-stream" : "text/html";
      response
        .writeHead(200, { "content-type": type })
        .end(fs.readFileSync(found.file, "latin1").replace(ownAddress, server.origin), "latin1");
    },
  });
  return {
    home: server.origin + base,
    requests: server.requests,
    read: (postPath: string) => fs.readFileSync(fileAt(base + postPath)!.file),
    async close() {
      await server.close();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
