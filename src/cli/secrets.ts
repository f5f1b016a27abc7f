import { randomBytes } from "node:crypto";
import { appendFileSync, existsSync, readFileSync } from "node:fs";

const secretNames = ["SECRET", "SETUP_TOKEN"] as const;

export type SecretName = (typeof secretNames)[number];
export type Secrets = Partial<Record<SecretName, string>>;

/** New values for the secrets that do not exist yet, and for no others. */
export function generateMissing(exists: (name: SecretName) => boolean): Secrets {
  const missing = secretNames.filter((name) => !exists(name));
  return Object.fromEntries(missing.map((name) => [name, randomBytes(32).toString("hex")]));
}

/** Reads one value as dotenv does: the last line wins, and quotes or a comment are no part of it. */
function readVariable(text: string, name: SecretName): string | undefined {
  const line = new RegExp(
    `^[ \\t]*(?:export +)?${name}[ \\t]*=[ \\t]*(?:(["'\`])(.*)\\1|([^#\\r\\n]*))`,
    "gm",
  );
  const last = [...text.matchAll(line)].at(-1);
  return last?.[2] ?? last?.[3]?.trim();
}

/** Adds the secrets that a `.dev.vars` file lacks, keeps all else in it, and returns the set-up token. */
export function ensureLocalSecrets(path: string): string | undefined {
  const text = existsSync(path) ? readFileSync(path, "utf8") : "";
  const added = generateMissing((name) => Boolean(readVariable(text, name)));
  const lines = Object.entries(added).map(([name, value]) => `${name}=${value}\n`);
  if (lines.length > 0) {
    const separator = text === "" || text.endsWith("\n") ? "" : "\n";
    appendFileSync(path, separator + lines.join(""), { mode: 0o600 });
  }
  return added.SETUP_TOKEN ?? readVariable(text, "SETUP_TOKEN");
}
