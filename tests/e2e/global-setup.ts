import { findBrowser } from "@/tests/support/browser";
import { startPostgres } from "@/tests/support/postgres";

export default async function setup() {
  const server = await startPostgres();
  process.env.CAIRN_OUTBOUND = "127.0.0.0/8";
  process.env.CAIRN_TEST_POSTGRES = server.url;
  process.env.CAIRN_TEST_BROWSER ??= await findBrowser();
  return server.stop;
}
