import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generatedRequest, type Recipe } from "./generated.js";
import type { Run, RunOptions } from "./run.js";

const RUN = fileURLToPath(new URL("run.js", import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "tourwright-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Writes the request to a file that lasts as long as this process. */
export function requestFile(recipe: Recipe): string {
  const file = join(folder, `${Object.entries(recipe).flat().join("-")}.json`);
  writeFileSync(file, JSON.stringify(generatedRequest(recipe)));
  return file;
}

export function measure(file: string, options: RunOptions): Run {
  return JSON.parse(execFileSync(process.execPath, [RUN, file, JSON.stringify(options)], { encoding: "utf8" }));
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function percentAbove(cost: number, reference: number): string {
  return (100 * (cost / reference - 1)).toFixed(2);
}
