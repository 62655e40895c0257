import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { readClone } from "@/tests/eval/clones";
import { samplesOf } from "@/tests/eval/labelled";
import { readSourceFiles } from "@/tests/eval/source-file";

const URL = "https://blog.example/posts/caf%C3%A9";
const MARKDOWN = "Why.\n\n## Setting up\n\nRun it.\n\n```\nimport pony\n```\n";

it.each([
  ["a.md", `---\ntitle: "Ponies"\ntags:\n  - django\n  - orm\n---\n${MARKDOWN}`],
  ["a.md", `\ufeff+++\r\ntitle = "Ponies"\r\ntags = ["django", "orm"]\r\n+++\r\n${MARKDOWN}`],
  [
    "a.md",
    `Title: Ponies\nTags: django, orm\n\n${MARKDOWN.replace("```", "{% highlight py %}").replace("```", "{% endhighlight %}")}`,
  ],
  [
    "a.rst",
    "Ponies\n======\n:tags: django, orm\n\nWhy.\n\nSetting up\n----------\n\nRun it.\n\n::\n\n  import pony\n",
  ],
])("reads a post's title, tags and sections from %s: %j", (file, source) => {
  expect(readSourceFiles([{ file, bytes: Buffer.from(source), url: URL }])).toMatchObject([
    {
      title: "Ponies",
      tags: ["django", "orm"],
      body: {
        sections: [
          { prose: "Why." },
          { heading: "Setting up", code: [expect.stringContaining("import pony")] },
        ],
      },
    },
  ]);
});

it("fetches a missing clone, reads the pinned commit, and names a post that it lacks", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cairn-clones-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const [remote, clone] = [path.join(folder, "remote"), path.join(folder, "owner/name")];
  const git = (...command: string[]) =>
    String(
      execFileSync("git", ["-C", remote, "-c", "user.name=a", "-c", "user.email=a@blog.example", ...command]),
    ).trim();
  fs.mkdirSync(path.join(remote, "posts"), { recursive: true });
  git("init", "--quiet");
  const [pinned] = ["Pinned", "Later"].map((title) => {
    fs.writeFileSync(path.join(remote, "posts/café.md"), `# ${title}\n\n${MARKDOWN}`);
    git("add", ".");
    git("commit", "--quiet", "--no-gpg-sign", "-m", title);
    return git("rev-parse", "HEAD");
  });
  expect(readClone(clone, remote, pinned, [URL])).toMatchObject([{ url: URL, title: "Pinned" }]);
  expect(() => readClone(clone, remote, pinned, [`${URL}-2`])).toThrow(`no file for ${URL}-2`);
});

it("refuses a corpus that lacks labelled posts", () => {
  expect(() => samplesOf(new Map(), "tuning")).toThrow(/lacks \d+ of the \d+ labelled posts/);
});
