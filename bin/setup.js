// Installs what a checkout needs and, with --build, builds the site.
import { prepareCommand, prepareSite } from "./prepare.js";

await prepareCommand();
if (process.argv.includes("--build")) await prepareSite();
