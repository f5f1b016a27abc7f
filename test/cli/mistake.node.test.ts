import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { freePort } from "../support/sqld.ts";
import { formwright, smallProject } from "./project.ts";
import { launch } from "./shell.ts";

const slow = { timeout: 180_000 };
const serving = (text) => `export default { fetch: () => new Response("${text}"), queue() {} };`;
const throwing = (name) => `throw new Error('Form "a": there is no field "${name}".'); ${serving("")}`;
const endsWithMistake = (name) => new RegExp(`fix for this:\\s+Form "a": there is no field "${name}".\\s+$`);
const start = (project, port) =>
  launch(project, [...formwright, "start", `--port=${port}`, "--inspector-port=0"]);

it("ends its output with a definition's mistake, and comes back on the next save", slow, async () => {
  const project = smallProject({ "src/worker.ts": throwing("naem") });
  const save = (text) => writeFileSync(join(project, "src/worker.ts"), text);
  const port = await freePort();
  const page = async () => (await fetch(`http://localhost:${port}/`)).text();
  const job = start(project, port);

  await job.printed(endsWithMistake("naem"));
  save(serving("first"));
  await job.printed(/Token/);
  expect(await page()).toBe("first");

  save(throwing("emial"));
  await job.printed(endsWithMistake("emial"));
  save(serving("second"));
  await job.printed(/emial[\s\S]*Token/);
  expect(await page()).toBe("second");

  save(throwing("dya"));
  await job.printed(endsWithMistake("dya"));
  const { status, output } = await job.stop("SIGINT");
  expect(status).toBe(130);
  expect(output).not.toContain("workerd binary");
});

it("still fails when its port is taken", slow, async () => {
  const port = await freePort();
  const holder = createServer().listen(port, "127.0.0.1");
  onTestFinished(() => void holder.close());
  await once(holder, "listening");
  const { status, output } = await start(smallProject(), port).done;
  expect(status).toBe(1);
  expect(output).toMatch(/already in use/i);
});
