/** Where Cairn is installed. `bin/cairn.js` says; tests and scripts run from the checkout. */
export function packageRoot(): string {
  return process.env.CAIRN_PACKAGE_ROOT ?? process.cwd();
}
