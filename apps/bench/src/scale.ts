// Latency, scale, threads and the price of rich rules: node apps/bench/dist/scale.js [SECTION...]
import { mean, measure, percentAbove, requestFile, solveByCommand } from "./search/harness.js";

const SECTIONS: Record<string, () => void> = {
  latency() {
    for (const rich of [false, true]) {
      for (const [shipments, longRun] of [
        [4, 1],
        [100, 8],
        [1000, 30],
      ]) {
        const file = requestFile({ shipments, windows: true, rich });
        const runs = [0, 1, 2].map(() => solveByCommand(file)).sort((a, b) => a.seconds - b.seconds);
        const gap = percentAbove(runs[1].cost, measure(file, { seconds: longRun }).cost);
        console.log(
          `${shipments} ${rich ? "rich" : "plain"}: ${runs[1].seconds.toFixed(2)} s, ${gap} % above a run of ${longRun} s`,
        );
      }
    }
  },
  rich() {
    for (const windows of [true, false]) {
      const [plain, rich] = [false, true].map(
        (isRich) => measure(requestFile({ shipments: 1000, windows, rich: isRich }), { seconds: 8 }).stepsPerSecond,
      );
      const speeds = `${Math.round(plain)} steps/s plain, ${Math.round(rich)} rich`;
      console.log(
        `1,000 stops ${windows ? "with" : "without"} hard windows: ${speeds}, ratio ${(rich / plain).toFixed(2)}`,
      );
    }
  },
  size() {
    for (const [shipments, seconds] of [
      [1000, 8],
      [3000, 8],
      [10_000, 8],
      [50_000, 30],
    ]) {
      const run = measure(requestFile({ shipments, windows: true }), { seconds });
      const first = `first plan at ${run.firstPlan.toFixed(2)} s with ${run.skippedAtFirst} skipped`;
      const rest = `${Math.round(run.stepsPerSecond)} steps/s, ${Math.round(run.megabytes)} MB, ${run.skipped} skipped`;
      console.log(`${shipments} shipments for ${seconds} s: ${first}, ${rest}`);
    }
  },
  threads() {
    const file = requestFile({ shipments: 1000, windows: true });
    for (const [threads, seconds] of [
      [2, 5],
      [1, 8],
    ]) {
      const costs = [0, 1, 2, 3].map((seed) => measure(file, { seconds, threads, seed }).cost);
      console.log(`${threads} threads for ${seconds} s: mean cost ${mean(costs).toFixed(1)}`);
    }
  },
  timeout() {
    for (const [shipments, fleet] of [
      [1000, 0.3],
      [10_000, 1],
      [10_000, 0.3],
      [50_000, 1],
    ]) {
      const { seconds, skipped } = solveByCommand(
        requestFile({ shipments, windows: true, rich: true, fleet }),
        "--timeout",
        "1",
      );
      console.log(
        `${shipments} shipments${fleet < 1 ? ", too few vehicles" : ""}, 1 s: ${seconds.toFixed(2)} s, ${skipped} skipped`,
      );
    }
  },
};

const chosen = process.argv.slice(2);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`# ${name}`);
  section();
}
