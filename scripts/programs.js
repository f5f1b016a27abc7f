// Finds the programs that tests drive, wherever this system keeps them.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const windowsFolders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
  (name) => process.env[name] ?? [],
);
const onWindows = (path) => windowsFolders.map((folder) => join(folder, path));

/** The program that a setting names, else the first of `names` on the PATH, else the first of `places`. */
export function findProgram({ setting, names, places = [] }) {
  const chosen = setting && process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is set to ${chosen}, which does not exist.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return chosen || [...onPath, ...places].find((path) => existsSync(path));
}

export async function findChromium() {
  const { chromium } = await import("playwright-core");
  return findProgram({
    setting: "CHROME_PATH",
    names: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/opt/google/chrome/chrome",
      ...onWindows("Google/Chrome/Application/chrome.exe"),
      ...onWindows("Microsoft/Edge/Application/msedge.exe"),
      chromium.executablePath(),
    ],
  });
}

export function findSoffice() {
  return findProgram({
    setting: "SOFFICE",
    names: ["soffice", "libreoffice"],
    places: [
      "/Applications/LibreOffice.app/Contents/MacOS/soffice",
      ...onWindows("LibreOffice/program/soffice.exe"),
    ],
  });
}
