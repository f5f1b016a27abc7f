import { expect, onTestFinished, test } from "vitest";
import { executor } from "../../src/db/executor.ts";
import { startSqld } from "../support/sqld.ts";

test("a libSQL server that dies is unavailable", async () => {
  const { url, authToken, stop } = await startSqld();
  let stopped: Promise<void> | undefined;
  onTestFinished(() => stopped ?? stop());
  const execute = executor({ LIBSQL_URL: url, LIBSQL_AUTH_TOKEN: authToken, SECRET: "", SETUP_TOKEN: "" });
  const read = [{ sql: "select 7", params: [] }];
  expect(await execute(read)).toEqual([[[7]]]);

  stopped = stop();
  await stopped;
  await expect(execute(read)).rejects.toMatchObject({ status: 503, code: "notice.unavailable" });
});
