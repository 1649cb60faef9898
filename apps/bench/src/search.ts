// Plan quality and search speed:
// pnpm bench [--folder DIR] [--seconds S,S...] [--seeds N] [--threads N] [--plot OUT.svg] [WORD...]
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { mean, measure, percentAbove } from "./search/harness.js";
import { generatedInstances, instancesIn } from "./search/instances.js";
import { type Curve, plot } from "./search/plot.js";

const DEFAULT_SECONDS = 3;

const { values: flags, positionals: words } = parseArgs({
  options: {
    folder: { type: "string" },
    seconds: { type: "string" },
    seeds: { type: "string", default: "3" },
    threads: { type: "string" },
    plot: { type: "string" },
  },
  allowPositionals: true,
});
const threads = flags.threads === undefined ? undefined : Number(flags.threads);
const instances = (flags.folder ? instancesIn(flags.folder) : generatedInstances()).filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);

function printRow(name: string, ...cells: (string | number)[]): void {
  console.log(name.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join(""));
}

printRow("instance", "seconds", "mean cost", "mean gap %", "worst gap %", "skipped", "steps/s", "first plan", "MB");
const curves = instances.map((instance): Curve => {
  const file = instance.file();
  const timeouts = flags.seconds?.split(",").map(Number) ?? [instance.seconds ?? DEFAULT_SECONDS];
  const series = timeouts.map((seconds) =>
    Array.from({ length: Number(flags.seeds) }, (_, seed) => measure(file, { seconds, threads, seed })),
  );
  const best = instance.best ?? Math.min(...series.flat().map((run) => run.cost));
  const points = series.map((runs, at) => {
    const costs = runs.map((run) => run.cost);
    printRow(
      instance.name + (instance.best ? "" : " *"),
      timeouts[at],
      mean(costs).toFixed(1),
      percentAbove(mean(costs), best),
      percentAbove(Math.max(...costs), best),
      Math.max(...runs.map((run) => run.skipped)),
      Math.round(mean(runs.map((run) => run.stepsPerSecond))),
      `${mean(runs.map((run) => run.firstPlan)).toFixed(2)} s`,
      Math.round(Math.max(...runs.map((run) => run.megabytes))),
    );
    return { seconds: timeouts[at], gap: Number(percentAbove(mean(costs), best)) };
  });
  return { name: instance.name, points };
});
if (instances.some((instance) => !instance.best))
  console.log("* no best known cost: the gap is to the best of these runs");
if (flags.plot) writeFileSync(flags.plot, plot(curves));
