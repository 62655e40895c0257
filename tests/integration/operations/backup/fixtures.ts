import path from "node:path";
import { FORMAT } from "@/lib/operations/backup/format";

export const FIXTURES = path.resolve(import.meta.dirname, "../../../fixtures/backups");
export const CURRENT_FIXTURE = path.join(FIXTURES, `format-${FORMAT}.jsonl.gz`);
