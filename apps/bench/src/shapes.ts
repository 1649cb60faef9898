// Requests of unusual shape, at a usual size and at ten times that: node apps/bench/dist/shapes.js [SHAPE...]
import { jsonFile, solveByCommand } from "./search/harness.js";
import { SHAPES } from "./shapes/requests.js";

const chosen = process.argv.slice(2);
for (const [name, { unit, usualSize, request }] of Object.entries(SHAPES)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  for (const size of [usualSize, 10 * usualSize]) {
    const file = jsonFile(`${name}-${size}`, request(size));
    const runs = [[], ["--timeout", "2"]].map((flags) => {
      const { seconds, cost, skipped } = solveByCommand(file, ...flags);
      return `${flags.join(" ") || "default"}: ${seconds.toFixed(1)} s, cost ${cost.toFixed(0)}, ${skipped} skipped`;
    });
    console.log(`${name}, ${size} ${unit}; ${runs.join("; ")}`);
  }
}
