import { globSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { type ServerOptions, startServer } from "../support/server.ts";
import { clientOf } from "./client.ts";

export const FIRST_USERNAME = "seed0";

// Multiplying scatters the names over the index, as real ones are.
const renamed = (column: string) =>
  `replace(${column}, '${FIRST_USERNAME}', 'seed' || (n * 48271 % 2147483647))`;

function multiply(file: string, responses: number): void {
  const db = new DatabaseSync(file);
  db.exec(`
    pragma cache_size = -400000;
    begin;
    create temp table numbers as
      with recursive up(n) as (select 2 union all select n + 1 from up where n < ${responses}) select n from up;
    insert into formwright_responses
        (id, form, definition, token, submission, version, locale, created_at, updated_at, answers, labels, search)
      select n, form, definition, lower(hex(randomblob(16))), lower(hex(randomblob(32))), version, locale, created_at,
        updated_at, ${renamed("answers")}, labels, ${renamed("search")}
      from numbers, (select * from formwright_responses where id = 1);
    insert into formwright_claims (form, rule, key, starts, ends, response_id)
      select form, rule, ${renamed("key")}, starts, ends, n
      from numbers, (select * from formwright_claims where response_id = 1);
    update formwright_tallies set used = ${responses};
    commit;
    pragma wal_checkpoint(truncate);`);
  db.close();
}

/** A signed-in client of a server with so many registrations: one that was posted, and copies of its rows. */
export async function serverWith(responses: number, folder: string) {
  const options: ServerOptions = { persistTo: join(folder, String(responses)), direct: true };
  const empty = await startServer(options);
  await clientOf(empty).submit(FIRST_USERNAME).finally(empty.close);
  const files = globSync(join(options.persistTo, "v3/d1/*/*.sqlite"));
  multiply(
    files.find((file) => !file.endsWith("metadata.sqlite")),
    responses,
  );

  const server = await startServer(options);
  const client = clientOf(server);
  await client.setUp().catch(async (error) => {
    await server.close();
    throw error;
  });
  return { ...client, server, responses };
}
