import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { submitForm } from "@/tests/integration/operations/forms";
import { rss, startWebServer } from "@/tests/support/web";

/** Empty for the current user. */
export interface User {
  uid?: number;
  gid?: number;
}

const PORT = process.env.PORT ?? "3900";
const POST = {
  title: "Django from a package",
  html: "<p>Keeping rodents out of the server room, where rats gnaw through wires.</p>",
  link: "https://pony.example/packaged/",
};

/** What a download may need from the machine. */
const NETWORK = /^(HF_ENDPOINT|NODE_EXTRA_CA_CERTS|(HTTPS?|NO)_PROXY)$/i;

/** Uses an installed `cairn` from a new home folder: the site, and then the other commands beside it. */
export async function tryOut(command: string, home: string, user: User): Promise<void> {
  fs.mkdirSync(home);
  fs.chownSync(home, user.uid ?? -1, user.gid ?? -1);
  fs.writeFileSync(path.join(home, "feed.xml"), rss([POST]));
  const url = `http://127.0.0.1:${PORT}`;
  const settings = { PORT, CAIRN_URL: url, CAIRN_OUTBOUND: "127.0.0.0/8" };
  const options = (data: string, more = {}) => ({
    ...user,
    cwd: home,
    env: {
      PATH: process.env.PATH,
      HOME: home,
      CAIRN_DATA_DIR: data,
      ...settings,
      ...more,
    } as object as NodeJS.ProcessEnv,
  });
  const cairn = (line: string, data = "data"): string =>
    execFileSync(command, line.split(" "), { ...options(data), encoding: "utf8" });

  // It has the feed, for the timer to fetch, and no model.
  const web = await startWebServer({ "/feed.xml": rss([POST]) });
  const site = spawn(command, ["start"], options("data", { HF_ENDPOINT: web.origin }));
  const exited = once(site, "exit");
  let output = "";
  try {
    const setupLink = await new Promise<string>((resolve, reject) => {
      site.stderr.on("data", (chunk) => (output += String(chunk)));
      site.stdout.on("data", (chunk) =>
        /http\S+\/setup\S+(?=\n)/.exec((output += String(chunk)))?.forEach(resolve),
      );
      void exited.then(() => reject(new Error(`cairn start ended early:\n${output}`)));
    });
    await browse(url);
    const answer = await submitForm(setupLink, { email: "admin@example.org", name: "Test admin" });
    assert.equal(answer.status, 303, "The first admin's form should lead on to signing in.");

    assert.match(cairn("preview feed.xml"), /Django from a package/);
    cairn(`import feed.xml --base ${web.origin}/feed.xml`);
    assert.match(await textAt(`${url}/api/v1/content?q=package&kind=article`), /Django from a package/);
    cairn("export backup");
    assert.match(output, /Search is by words alone/);

    const network = Object.fromEntries(Object.entries(process.env).filter(([name]) => NETWORK.test(name)));
    const embedding = spawnSync(command, ["embed"], { ...options("data", network), encoding: "utf8" });
    if (/could not be downloaded/.test(embedding.stderr))
      console.log(`Checked without the model only. ${embedding.stderr}`);
    else {
      assert.equal(embedding.status, 0, embedding.stderr);
      await findByMeaning(url);
    }
  } finally {
    site.kill("SIGINT");
    await Promise.all([exited, web.close()]);
  }
  assert.equal(site.exitCode, 0, output);
  assert.doesNotMatch(output, /"level":"error"/);
  cairn("restore backup", "restored");
  assert.match(cairn("user link admin@example.org", "restored"), /token=/);
}

async function textAt(url: string): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, url);
  return response.text();
}

/** The first searches may go by words, while the site starts the model that has just appeared. */
async function findByMeaning(site: string): Promise<void> {
  for (let tries = 0; tries < 10; tries++) {
    const found = await textAt(`${site}/api/v1/content?q=mice+chewed+our+datacenter+cables`);
    if (found.includes(POST.title)) return;
  }
  assert.fail("The post should be found by its meaning.");
}

async function browse(site: string): Promise<void> {
  const assets = new Set((await textAt(site)).match(/\/_next\/static\/[^"\\]+/g));
  assert(
    [...assets].some((asset) => asset.endsWith(".css")),
    "The front page should have a style sheet.",
  );
  const pages = ["/browse?q=models", "/content/1", "/trails", "/feed.xml", "/icon.svg", "/api/health"];
  for (const address of [...assets, ...pages]) await textAt(site + address);
}
