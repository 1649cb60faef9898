// How long requests take to read, validate and compile: node apps/bench/dist/reading.js [--runs N] [--cpu] [WORD...]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { toText } from "@bufbuild/protobuf/txtpb";
import { type Format, readRequest, writeMessage } from "@tourwright/formats";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { geodesicRequest, matrixRequest, response } from "./reading/inputs.js";
import type { Measurement } from "./reading/measure.js";

const MEASURE = fileURLToPath(new URL("reading/measure.js", import.meta.url));

type Layout = Format | "textproto, a value a line";

const INPUTS: [name: string, layout: Layout, make: () => object][] = [
  ["matrix of 1,000 places", "json", () => matrixRequest(1000)],
  ["matrix of 1,000 places", "binary", () => matrixRequest(1000)],
  ["matrix of 1,000 places", "textproto", () => matrixRequest(1000)],
  ["matrix of 1,000 places", "textproto, a value a line", () => matrixRequest(1000)],
  ["matrix of 3,000 places", "json", () => matrixRequest(3000)],
  ["10,000 shipments, 400 vehicles", "json", () => geodesicRequest(10_000, 400)],
  ["50,000 shipments, 2,000 vehicles", "json", () => geodesicRequest(50_000, 2000)],
  ["response of 10,000 visits", "json", () => response(10_000)],
];

const { values: flags, positionals: words } = parseArgs({
  options: { runs: { type: "string", default: "5" }, cpu: { type: "boolean", default: false } },
  allowPositionals: true,
});
const clock = flags.cpu ? "cpu" : "wall";

function median(values: number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
}

function encode(json: object, layout: Layout): Uint8Array {
  const text = JSON.stringify(json);
  if (layout === "json") return Buffer.from(text);
  const request = readRequest(text);
  // As protobuf's own libraries print it.
  if (layout === "textproto, a value a line") return Buffer.from(toText(OptimizeToursRequestSchema, request));
  return writeMessage(OptimizeToursRequestSchema, request, layout);
}

const folder = mkdtempSync(join(tmpdir(), "tourwright-reading-"));
const table: Record<string, Record<string, number>> = {};
try {
  for (const [name, layout, make] of INPUTS) {
    const title = `${name}, ${layout}`;
    if (!words.every((word) => title.includes(word))) continue;
    const file = join(folder, "input");
    const bytes = encode(make(), layout);
    writeFileSync(file, bytes);
    const command = [MEASURE, name.startsWith("response") ? "response" : "request", file];
    const runs: Measurement[] = Array.from({ length: Number(flags.runs) }, () =>
      JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" })),
    );
    const steps = Object.keys(runs[0][clock]);
    table[title] = {
      MB: Number((bytes.length / 1e6).toFixed(1)),
      ...Object.fromEntries(steps.map((step) => [step, median(runs.map((run) => run[clock][step]))])),
      total: median(runs.map((run) => steps.reduce((sum, step) => sum + run[clock][step], 0))),
      "peak MB": median(runs.map((run) => run.peakMegabytes)),
    };
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(`Milliseconds of ${flags.cpu ? "processor" : "wall"} time: the median of ${flags.runs} fresh processes.`);
console.table(table);
