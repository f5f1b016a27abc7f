import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { findSqld, type Sqld, startSqld } from "./sqld.ts";

/**
 * Code in workerd cannot start a process, so it asks this launcher: `PUT /<id>` gives the libSQL server of
 * that id, started on first use, and `DELETE /<id>` stops it. Each test file thus has a server to itself.
 */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  execFileSync(process.execPath, [join(import.meta.dirname, "../../scripts/generate.js")]);
  findSqld();

  const servers = new Map<string, Promise<Sqld>>();
  async function start(id: string): Promise<Sqld> {
    const server = servers.get(id) ?? startSqld();
    servers.set(id, server);
    return server;
  }
  async function stop(id: string): Promise<void> {
    const server = servers.get(id);
    servers.delete(id);
    await (await server)?.stop();
  }

  const launcher = createServer(({ method, url = "" }, response) => {
    (method === "DELETE" ? stop(url) : start(url)).then(
      (server) => response.end(JSON.stringify(server)),
      (error) => response.writeHead(500).end(String(error)),
    );
  }).listen(0, "127.0.0.1");
  await once(launcher, "listening");
  project.provide("sqldLauncher", `http://127.0.0.1:${(launcher.address() as AddressInfo).port}`);

  return async () => {
    launcher.close().closeAllConnections();
    await Promise.all([...servers.keys()].map(stop));
  };
}

declare module "vitest" {
  interface ProvidedContext {
    sqldLauncher: string;
  }
}
