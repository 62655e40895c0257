// Writes the sample backup for the current format. Once released, a fixture is never written again.
import { connect, disconnect } from "@/db/connection";
import { migrate } from "@/db/migrate";
import { seedTaxonomy } from "@/lib/index/taxonomy/seed";
import { exportBackup } from "@/lib/operations/backup/export";
import { NOW, unwrap } from "@/tests/support/factories";
import { createDatabase, startPostgres } from "@/tests/support/postgres";
import { CURRENT_FIXTURE } from "./fixtures";
import { makeSampleIndex } from "./sample";

const server = await startPostgres();
const database = await createDatabase(server.url);
try {
  await migrate(database.url);
  connect(database.url);
  await seedTaxonomy();
  await makeSampleIndex();
  console.log(CURRENT_FIXTURE, unwrap(await exportBackup(CURRENT_FIXTURE, NOW)));
} finally {
  await disconnect();
  await database.drop();
  await server.stop();
}
