import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { findLibreOffice } from "../../support/libreoffice.ts";
import { type Server, startServer } from "../../support/server.ts";
import { signedIn } from "../support.ts";
import { fullTrip, party, trip } from "./forms.ts";
import { INBOX, stocked } from "./support.ts";

const soffice = findLibreOffice("the inbox's downloads were not opened in a spreadsheet program");

let server: Server;
let get: (path: string, headers?: object) => Promise<Response>;

beforeAll(async () => {
  server = await startServer({ entry: "test/staff/inbox/worker.ts" });
  const env = await server.miniflare.getBindings();
  const { cookies } = await signedIn(undefined, env, "viewer");
  const cookie = `fw_session=${cookies.get("fw_session")}`;
  get = (path, headers = {}) => fetch(server.url + path, { headers: { cookie, ...headers } });

  await stocked(env, trip).seed(1, `'${JSON.stringify(fullTrip)}'`);
  await stocked(env, trip).seed(1, "json_object('code', '=1+1')");
  // The last one cannot be read, by which time much of the file has been sent.
  await stocked(env, party).seed(6000, "iif(n < 6000, json_object('name', hex(randomblob(20))), '{')");
}, 60_000);
afterAll(() => server?.close());

test.each([
  ["csv", "identity"],
  ["csv", "gzip"],
  ["xlsx", "identity"],
])("a %s that fails part-way breaks the connection (%s)", async (format, encoding) => {
  const response = await get(`${INBOX}/export.${format}`, { "accept-encoding": encoding });
  expect(response.status).toBe(200);
  await expect(response.arrayBuffer()).rejects.toThrow("terminated");
});

/** Opens an export in Calc and saves it as shown, with quotes around text cells alone. */
async function asCalcReadsIt(format, options = []) {
  const cwd = await mkdtemp(join(tmpdir(), "formwright-"));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  await writeFile(join(cwd, `trip.${format}`), (await get(`/admin/forms/trip/export.${format}`)).body);
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
  const convert = ["--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true", "--outdir", "read"];
  await promisify(execFile)(soffice, [profile, "--headless", ...options, ...convert, `trip.${format}`], {
    cwd,
  });
  return (await readFile(join(cwd, "read/trip.csv"), "utf8")).trimEnd().split(/\r?\n/).slice(1);
}

test.runIf(soffice)(
  "LibreOffice finds dates, numbers and text in the XLSX",
  { timeout: 120_000 },
  async () => {
    expect(await asCalcReadsIt("xlsx")).toEqual([
      '1,01/01/1970 01:00,,"00123",3,01/02/2002,14:30,27/03/2027 14:30,"Yes",01/02/2002,12.50,02/02/2002,-3.00',
      '2,01/01/1970 01:00,,"=1+1",,,,,,,,,',
    ]);
  },
);

test.runIf(soffice)("LibreOffice runs no formula from the CSV", { timeout: 120_000 }, async () => {
  // Comma, double quote, UTF-8, from line 1, American English.
  const [full, formula] = await asCalcReadsIt("csv", ["--infilter=CSV:44,34,76,1,,1033"]);
  expect(full).toContain(',"Yes",2002-02-01,12.5,2002-02-02,-3');
  expect(formula).toContain(`,"'=1+1",`);
});
