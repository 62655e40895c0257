import { spawn, type ChildProcess } from "node:child_process";
import os from "node:os";
import path from "node:path";
import { packageRoot } from "@/lib/platform/package-root";
import { MINUTE } from "@/lib/platform/time";
import { toVector, type Vector } from "../vector";
import type { ModelFiles } from "./files";

/** Far more than 256 tokens take, and little enough that the tokenizer never has long to work. */
const MAX_CHARS = 2000;
const HUNG_MS = 2 * MINUTE;

type Reply = { id: number; error: string } | { id: number; values: Float32Array };

/** A model, running in a process of its own (bin/embedder.js), which ends when this one does. */
export class Embedder {
  private readonly child: ChildProcess;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;
  private ending?: string;

  constructor(
    readonly files: ModelFiles,
    priority: "normal" | "low" = "normal",
  ) {
    const script = path.join(packageRoot(), "bin", "embedder.js");
    this.child = spawn(process.execPath, ["--max-semi-space-size=1", script, files.weights, files.folder], {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
    });
    this.child
      .on("message", (reply: Reply) => this.waiting.get(reply.id)?.(reply))
      .on("error", ({ message }) => this.close(message))
      .on("exit", (code, signal) => this.close(`its process ended (${signal ?? code})`));
    // The timer of each request keeps this process alive while one is awaited.
    this.child.unref();
    this.child.channel?.unref();
    if (priority === "low" && this.child.pid)
      os.setPriority(this.child.pid, Math.max(os.getPriority(), os.constants.priority.PRIORITY_BELOW_NORMAL));
  }

  embed(text: string): Promise<Vector> {
    return new Promise((resolve, reject) => {
      if (this.ending) return reject(new Error(this.ending));
      const id = ++this.lastId;
      const hung = setTimeout(() => this.close("it stopped answering"), HUNG_MS);
      this.waiting.set(id, (reply) => {
        clearTimeout(hung);
        this.waiting.delete(id);
        if ("error" in reply) reject(new Error(reply.error));
        else resolve(toVector(reply.values));
      });
      this.child.send({ id, text: text.slice(0, MAX_CHARS) });
    });
  }

  close(reason = "it was stopped"): void {
    const error = (this.ending ??= reason);
    this.child.kill("SIGKILL");
    for (const [id, settle] of this.waiting) settle({ id, error });
  }
}
