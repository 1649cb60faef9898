import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { generatedRequest, type Recipe } from "./generated.js";
import type { Run, RunOptions } from "./run.js";

const RUN = fileURLToPath(new URL("run.js", import.meta.url));
const COMMAND = join(dirname(createRequire(import.meta.url).resolve("tourwright/package.json")), "bin/tourwright.js");

const folder = mkdtempSync(join(tmpdir(), "tourwright-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Writes a file that lasts as long as this process. */
export function jsonFile(name: string, content: object): string {
  const file = join(folder, `${name}.json`);
  writeFileSync(file, JSON.stringify(content));
  return file;
}

export function requestFile(recipe: Recipe): string {
  return jsonFile(Object.entries(recipe).flat().join("-"), generatedRequest(recipe));
}

/** The command as a user runs it, from the start of its process to the end. */
export function solveByCommand(file: string, ...flags: string[]): { seconds: number; cost: number; skipped: number } {
  const began = performance.now();
  const output = execFileSync(process.execPath, [COMMAND, "solve", file, ...flags], { maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - began) / 1000;
  const { totalCost = 0, skippedMandatoryShipmentCount = 0 } = JSON.parse(output.toString()).metrics;
  return { seconds, cost: totalCost, skipped: skippedMandatoryShipmentCount };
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
