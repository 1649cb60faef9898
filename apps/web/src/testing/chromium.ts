import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const executablePath =
  process.env.TOURWRIGHT_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

/** Vitest's global set-up. */
export function setup(): void {
  if (executablePath) return;
  if (process.env.TOURWRIGHT_REQUIRE_CHROMIUM) throw new Error("Chromium is required, and was not found on PATH.");
  console.warn("Skipping the browser tests: no Chromium on PATH. Install it, or set TOURWRIGHT_CHROMIUM to its path.");
}
