import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { parseArgs } from "node:util";
import { supervise } from "./run.ts";
import { generateMissing, type Secrets } from "./secrets.ts";
import { wrangler } from "./wrangler.ts";

/** What wrangler reports of a deploy. It has no version when nothing went live. */
type Deployment = { version_id?: string | null; targets?: string[] };

/** wrangler keeps the terminal: a new account must sign in and choose its workers.dev subdomain there. */
async function upload(args: string[]): Promise<Deployment & { status: number }> {
  const folder = mkdtempSync(join(tmpdir(), "formwright-"));
  const report = join(folder, "report.ndjson");
  try {
    const child = wrangler(["deploy", ...args], "inherit", { WRANGLER_OUTPUT_FILE_PATH: report });
    const status = await supervise(child);
    const lines = existsSync(report) ? readFileSync(report, "utf8").split("\n").filter(Boolean) : [];
    return { ...lines.map((line) => JSON.parse(line)).find(({ type }) => type === "deploy"), status };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function listSecrets(target: string[]): Promise<string[]> {
  const args = ["secret", "list", "--format", "json", ...target];
  const child = wrangler(args, ["ignore", "pipe", "inherit"], { WRANGLER_LOG: "log" });
  const [output, status] = await Promise.all([child.stdout ? text(child.stdout) : "", supervise(child)]);
  const list = /^\[(?:\]|$[\s\S]*^\])/m.exec(output);
  if (status !== 0 || !list) {
    throw new Error(
      "The code is deployed, but its secrets could not be listed, so none was changed. Deploy again to finish.",
    );
  }
  return JSON.parse(list[0]).map(({ name }: { name: string }) => name);
}

/** The values go through a pipe, so they are never on a disk or in a list of processes. */
async function putSecrets(secrets: Secrets, target: string[]): Promise<void> {
  const child = wrangler(["secret", "bulk", ...target], ["pipe", "inherit", "inherit"]);
  child.stdin?.end(JSON.stringify(secrets));
  if ((await supervise(child)) !== 0) {
    throw new Error("The code is deployed, but its secrets could not be stored. Deploy again to finish.");
  }
}

/** Targets also name schedules and queues. A custom domain or a route comes without a scheme. */
function siteOrigin(targets: string[]): string {
  const [host] = targets.flatMap((target) => /^(?:https:\/\/)?([\w-]+(?:\.[\w-]+)+)/.exec(target)?.[1] ?? []);
  return `https://${host ?? "<your domain>"}`;
}

function tokenAdvice(token: string | undefined): string {
  // A CI log is kept, and many people can read it.
  if (token && !process.env.CI) return `${token} (shown this once: keep it somewhere safe)`;
  return "the SETUP_TOKEN secret. To choose a new one: npx wrangler secret put SETUP_TOKEN";
}

/**
 * Deploys, then adds the secrets that Cloudflare says are missing. In that order the Worker always exists
 * when we ask, so no failure can be mistaken for a first deploy. Until it has them, it refuses to serve.
 */
export async function deploy(args: string[]): Promise<number> {
  // Only options that `wrangler deploy` and `wrangler secret` read alike, so both reach the same Worker.
  const { "dry-run": dryRun, ...chosen } = parseArgs({
    args,
    options: {
      env: { type: "string", short: "e" },
      config: { type: "string", short: "c" },
      "dry-run": { type: "boolean" },
    },
  }).values;
  const target = Object.entries(chosen).map(([option, value]) => `--${option}=${value}`);

  const { status, version_id, targets = [] } = await upload(dryRun ? [...target, "--dry-run"] : target);
  if (status !== 0 || dryRun) return status;
  if (!version_id) throw new Error("Nothing was deployed.");

  const existing = await listSecrets(target);
  const added = generateMissing((name) => existing.includes(name));
  if (Object.keys(added).length > 0) await putSecrets(added, target);

  const origin = siteOrigin(targets);
  console.log(`
  Forms   ${origin}/
  Set-up  ${origin}/admin/setup
  Token   ${tokenAdvice(added.SETUP_TOKEN)}
`);
  return 0;
}
