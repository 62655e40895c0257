// npm's `prepare` script: builds what the package ships, for `npm pack` and for an install from git.
import fs from "node:fs";
import path from "node:path";
import { packageRoot, prepareCommand, prepareSite } from "./prepare.js";

const { npm_package_resolved: resolved = "", _PACOTE_NO_PREPARE_: preparingClone } = process.env;

if (preparingClone) undoLinkToClone();

// npm runs this after a plain install in a checkout too, but names the folder only when it packs it.
if (path.isAbsolute(resolved)) {
  await prepareCommand();
  await prepareSite();
}

/**
 * `npm install --global <git url>` prepares its temporary clone with another global install, which
 * links the package's place to the clone, and so leaves nothing once the clone is deleted. Making
 * it a folder again is safe because package.json has `bundleDependencies`: npm unpacks such a
 * package before, rather than alongside, the dependencies that go inside it.
 */
function undoLinkToClone() {
  const { npm_config_global_prefix: prefix = "", npm_package_name: name = "" } = process.env;
  const place = path.join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", name);
  if (!fs.existsSync(place) || !fs.lstatSync(place).isSymbolicLink()) return;
  if (fs.realpathSync(place) !== packageRoot) return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}
