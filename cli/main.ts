import fs from "node:fs";
import v8 from "node:v8";
import { Command } from "commander";
import { causeOf } from "@/lib/platform/log";
import { settings } from "@/lib/platform/settings";
import { addAdvisoryCommands } from "./commands/advisories";
import { addArchiveCommand } from "./commands/archive";
import { addBackupCommands } from "./commands/backup";
import { addDocsCommands } from "./commands/docs";
import { addImportCommand } from "./commands/import";
import { addJobCommands } from "./commands/jobs";
import { addPreviewCommand } from "./commands/preview";
import { addSourceCommands } from "./commands/source";
import { addStartCommand } from "./commands/start";
import { addUserCommands } from "./commands/user";
import { chooseJson, warn } from "./output";

// Left alone, V8 lets garbage grow to three times the live heap. The site's heap is large and lasting, and a
// command's is large while it holds a large feed.
const garbagePercent = process.argv.includes("start") ? 50 : 100;
v8.setFlagsFromString(`--heap-growing-percent=${garbagePercent}`);

// Node 24 warns of calls in bundled libraries, which is no error, and nothing that an operator can mend.
process.noDeprecation = true;

// Standard output may be a pipe that its reader has closed, as with `| head`.
process.stdout.on("error", () => {});

const program = new Command("cairn")
  .description("Django Cairn: the index of the Django community's knowledge.")
  .option("--json", "print the result as JSON")
  .configureHelp({ showGlobalOptions: true })
  .hook("preAction", () => {
    chooseJson(program.opts<{ json?: boolean }>().json === true);
    if (fs.existsSync(".env")) process.loadEnvFile(".env");
    settings();
  });

addStartCommand(program);
addPreviewCommand(program);
addImportCommand(program);
addSourceCommands(program);
addJobCommands(program);
addArchiveCommand(program);
addDocsCommands(program);
addAdvisoryCommands(program);
addUserCommands(program);
addBackupCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  warn(causeOf(error));
  process.exitCode = 1;
}
