import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
}

export const BROWSERS = {
  Chromium: process.env.TOURWRIGHT_CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
  Firefox: process.env.TOURWRIGHT_FIREFOX ?? onPath("firefox-esr", "firefox"),
};

/** Vitest's global set-up. */
export function setup(): void {
  for (const [name, path] of Object.entries(BROWSERS)) {
    if (path) continue;
    const variable = name.toUpperCase();
    if (process.env[`TOURWRIGHT_REQUIRE_${variable}`])
      throw new Error(`${name} is required, and was not found on PATH.`);
    console.warn(
      `Skipping the tests in ${name}, which is not on PATH. Install it, or set TOURWRIGHT_${variable} to its path.`,
    );
  }
}
