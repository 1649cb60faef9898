// One measured solve, in a process of its own so that memory and warm-up are its own: run.js FILE OPTIONS
import { readFileSync } from "node:fs";
import { create } from "@bufbuild/protobuf";
import { durationFromMs } from "@bufbuild/protobuf/wkt";
import { readRequest } from "@tourwright/formats";
import { OptimizeToursRequestSchema, OptimizeToursRequest_SearchMode as SearchMode } from "@tourwright/proto";
import { optimizeTours, type Progress } from "@tourwright/solver";

export interface RunOptions {
  /** Use all of this time. Without it, the default mode. */
  readonly seconds?: number;
  readonly threads?: number;
  readonly seed?: number;
}

export interface Run {
  readonly cost: number;
  readonly skipped: number;
  readonly stepsPerSecond: number;
  /** Seconds from the start of the process. */
  readonly firstPlan: number;
  readonly skippedAtFirst: number;
  readonly megabytes: number;
}

const [file, json] = process.argv.slice(2);
const { seconds, threads, seed }: RunOptions = JSON.parse(json);
const bytes = readFileSync(file);
const imported = /\.(vrp|txt)$/.test(file)
  ? (await import("@tourwright/formats/solvers")).readSolverFile(bytes)
  : undefined;
const request = create(OptimizeToursRequestSchema, {
  ...(imported?.request ?? readRequest(bytes, { fileName: file })),
  searchMode: seconds ? SearchMode.CONSUME_ALL_AVAILABLE_TIME : SearchMode.RETURN_FAST,
  timeout: seconds ? durationFromMs(1000 * seconds) : undefined,
});
const reports: Progress[] = [];
const { metrics } = await optimizeTours(request, {
  threads,
  seed,
  startedAt: performance.timeOrigin,
  onProgress: (progress) => {
    reports[Math.min(1, reports.length)] = progress;
  },
});
const [first, last = first] = reports;
if (!first) throw new Error("The timeout passed before the search could begin.");
const run: Run = {
  cost: metrics?.totalCost ?? 0,
  skipped: metrics?.skippedMandatoryShipmentCount ?? 0,
  stepsPerSecond: last === first ? 0 : last.steps / (last.elapsedSeconds - first.elapsedSeconds),
  firstPlan: first.elapsedSeconds,
  skippedAtFirst: first.skippedMandatory,
  megabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(run));
