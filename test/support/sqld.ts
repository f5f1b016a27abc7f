import { execFileSync, spawn } from "node:child_process";
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const version = "0.24.1-pre.42";
const cache = join(import.meta.dirname, "../../node_modules/.cache");

export type Sqld = { url: string; authToken: string; stop(): Promise<void> };

/**
 * The server's binary: the SQLD setting, or else the one in the npm package for this platform. That package
 * is no dev dependency because its install script fails, and because it installs on one platform only.
 */
export function findSqld(): string {
  if (process.env.SQLD) return process.env.SQLD;
  if (process.platform === "win32") {
    throw new Error("The libSQL server has no Windows build. Run the tests in WSL, or set SQLD to a binary.");
  }
  const binary = join(cache, `sqld-${version}`);
  if (existsSync(binary)) return binary;

  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "download-"));
  const name = `@sqld/${process.platform}-${process.arch}`;
  try {
    execFileSync("npm", ["install", "--prefix", scratch, "--ignore-scripts", `${name}@${version}`]);
    const downloaded = join(scratch, "node_modules", name, "sqld");
    chmodSync(downloaded, 0o755);
    renameSync(downloaded, binary);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return binary;
}

/** A loopback port that nothing listens on. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** The server demands a signed token, as Turso does, so a client that drops its token fails the tests. */
function credentials(): { publicKey: string; authToken: string } {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519");
  const claims = [{ alg: "EdDSA", typ: "JWT" }, { a: "rw" }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return {
    publicKey: String(publicKey.export({ format: "jwk" }).x),
    authToken: `${claims}.${sign(null, Buffer.from(claims), privateKey).toString("base64url")}`,
  };
}

/** Starts a real libSQL server on a free port. Its data outlives it only in a `directory` of the caller's. */
export async function startSqld(directory?: string): Promise<Sqld> {
  const data = directory ?? mkdtempSync(join(tmpdir(), "formwright-sqld-"));
  mkdirSync(data, { recursive: true });
  const { publicKey, authToken } = credentials();
  const address = `127.0.0.1:${await freePort()}`;
  const child = spawn(findSqld(), ["--db-path", data, "--http-listen-addr", address, "--no-welcome"], {
    env: { SQLD_AUTH_JWT_KEY: publicKey, RUST_LOG: "error" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const exited = once(child, "exit");
  const kill = () => child.kill("SIGKILL");
  process.once("exit", kill);

  async function stop(): Promise<void> {
    process.off("exit", kill);
    kill();
    await exited;
    if (!directory) rmSync(data, { recursive: true, force: true });
  }

  const url = `http://${address}`;
  for (let attempt = 0; attempt < 1000 && child.exitCode === null; attempt++) {
    const health = await fetch(`${url}/health`).catch(() => undefined);
    if (health?.ok) return { url, authToken, stop };
    await sleep(20);
  }
  await stop();
  throw new Error(`The libSQL server did not start.\n${log}`);
}
