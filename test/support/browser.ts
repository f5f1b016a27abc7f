import { type Browser, chromium, type LaunchOptions } from "playwright-core";
import { findChromium } from "../../scripts/programs.ts";

/** Starts a headless Chromium that makes no requests of its own. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error("No Chromium was found. Set CHROME_PATH to one, or let `npm test` install one.");
  }
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const args = ["--disable-gpu", "--disable-quic", "--no-first-run", ...quiet, ...(options.args ?? [])];
  return chromium.launch({ ...options, executablePath, args });
}
