import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeWhole } from "@/lib/platform/whole-file";

function folderWith(names: string[]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cairn-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const name of names) fs.writeFileSync(path.join(folder, name), "old");
  return folder;
}

test("a write that fails leaves the old file, and nothing else", async () => {
  const folder = folderWith(["backup"]);
  const failing = writeWhole(path.join(folder, "backup"), async (partial) => {
    fs.writeFileSync(partial, "half");
    throw new Error("Cut off");
  });
  await expect(failing).rejects.toThrow("Cut off");
  expect(fs.readdirSync(folder)).toEqual(["backup"]);
  expect(fs.readFileSync(path.join(folder, "backup"), "utf8")).toBe("old");
});

test("what a killed process left is cleared, but not what a running one is writing", async () => {
  const { pid: ended } = spawnSync(process.execPath, ["--version"]);
  const kept = [`backup.${process.pid}.0123abcd.partial`, "backup.notes.partial"];
  const folder = folderWith([...kept, `backup.${ended}.0123abcd.partial`, "backup.0123abcd.partial"]);
  fs.utimesSync(path.join(folder, "backup.0123abcd.partial"), 0, 0);
  await writeWhole(path.join(folder, "backup"), (partial) => fs.promises.writeFile(partial, "new"));
  expect(fs.readdirSync(folder).sort()).toEqual(["backup", ...kept]);
});
