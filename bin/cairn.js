#!/usr/bin/env node
import { pathToFileURL } from "node:url";
import { COMMAND_BUNDLE, packageRoot, prepareCommand } from "./prepare.js";

process.env.CAIRN_PACKAGE_ROOT = packageRoot;
process.env.NEXT_TELEMETRY_DISABLED = "1";

await prepareCommand();
await import(pathToFileURL(COMMAND_BUNDLE).href);
