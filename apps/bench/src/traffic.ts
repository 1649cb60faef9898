// What traffic by road class adds to a solve: node apps/bench/dist/traffic.js FILE.osm.pbf REQUEST.json [RUNS]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [extract, request, runs = "3"] = process.argv.slice(2);
if (!request) {
  console.error("usage: traffic.js FILE.osm.pbf REQUEST.json [RUNS]");
  console.error("The request has locations, and runs from 07:00 to 19:00 UTC on a weekday.");
  process.exit(2);
}

/** From 07:00 to 19:00: how bad each hour is, and how much of that falls on the fast roads. No two hours are alike. */
const LEVELS = [0.7, 1, 0.6, 0.3, 0.2, 0.35, 0.4, 0.25, 0.45, 0.65, 0.95, 0.8];
const ON_FAST_ROADS = [1.2, 1.1, 0.9, 0.6, 0.5, 0.4, 0.5, 0.7, 0.8, 1, 1.3, 1.15];
const FAST_ROADS = { motorway: 1, trunk: 0.9 };
const TOWN_ROADS = { primary: 0.8, secondary: 0.65, tertiary: 0.5, residential: 0.2 };

function tableOf(hours: readonly number[]): string {
  const rows = hours.flatMap((like, hour) =>
    Object.entries({ ...FAST_ROADS, ...TOWN_ROADS }).map(([name, share]) => {
      const multiple = 1 + LEVELS[like] * share * (name in FAST_ROADS ? ON_FAST_ROADS[like] : 1);
      return `Mon-Fri,${7 + hour},${name},${multiple.toFixed(2)},UTC`;
    }),
  );
  return ["weekday,hour,road class,multiple,time zone", ...rows].join("\n");
}

const folder = mkdtempSync(join(tmpdir(), "tourwright-traffic-"));
const command = fileURLToPath(new URL("../../cli/bin/tourwright.js", import.meta.url));
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function solve(flags: readonly string[]): { seconds: number; megabytes: number; cost: number } {
  const plan = join(folder, "plan.json");
  const args = ["--import", TELL_PEAK, command, "solve", request, "--osm", extract, "-o", plan, ...flags];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: { ...process.env, TOURWRIGHT_CACHE_DIR: folder },
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  const peaks = [...stderr.matchAll(/^peak (\d+)/gm)].map(([, kilobytes]) => Number(kilobytes) / 1024);
  return { seconds, megabytes: Math.max(...peaks), cost: JSON.parse(readFileSync(plan, "utf8")).metrics.totalCost };
}

try {
  const tables = {
    "no traffic": undefined,
    "12 periods of 3 kinds": tableOf([0, 1, 0, 3, 0, 3, 0, 3, 0, 1, 0, 1]),
    "12 periods, all different": tableOf([...LEVELS.keys()]),
  };
  const cases = Object.entries(tables).map(([name, table], index) => {
    const file = join(folder, `${index}.csv`);
    if (table) writeFileSync(file, table);
    return { name, flags: table ? ["--traffic", file] : [], results: [] as ReturnType<typeof solve>[] };
  });
  // It prepares the map.
  solve(["--iterations", "0"]);
  for (let run = 0; run < Number(runs); run++) for (const { flags, results } of cases) results.push(solve(flags));
  const medians = cases.map(({ results }) => results.sort((a, b) => a.seconds - b.seconds)[results.length >> 1]);
  console.table(
    cases.map(({ name, results }, index) => ({
      case: name,
      "median s": Number(medians[index].seconds.toFixed(2)),
      times: Number((medians[index].seconds / medians[0].seconds).toFixed(2)),
      "peak MB": Math.round(Math.max(...results.map(({ megabytes }) => megabytes))),
      cost: Math.round(medians[index].cost),
    })),
  );
} finally {
  rmSync(folder, { recursive: true });
}
