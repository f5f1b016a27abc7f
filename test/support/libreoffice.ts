import { spawnSync } from "node:child_process";

/** The command for LibreOffice. Where there is none it says which tests are `skipped`, or fails in CI. */
export function findLibreOffice(skipped: string): string | undefined {
  const soffice = process.env.SOFFICE || "soffice";
  if (spawnSync(soffice, ["--version"]).status === 0) return soffice;
  const reason = `LibreOffice Calc was not found as "${soffice}". Install it, or set SOFFICE to its path.`;
  if (process.env.CI === "true") throw new Error(reason);
  process.stderr.write(`\nSKIPPED: ${skipped}. ${reason}\n\n`);
  return undefined;
}
