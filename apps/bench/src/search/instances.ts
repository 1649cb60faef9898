import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Recipe } from "./generated.js";
import { requestFile } from "./harness.js";

export interface Instance {
  readonly name: string;
  readonly file: () => string;
  readonly best?: number;
  readonly seconds?: number;
}

const GENERATED: Record<string, Recipe> = {
  "capacities-200": { shipments: 200 },
  "windows-1000": { shipments: 1000, windows: true },
  "rich-1000": { shipments: 1000, windows: true, rich: true },
  "pairs-500": { shipments: 500, windows: true, pairs: true },
};

export function generatedInstances(): Instance[] {
  return Object.entries(GENERATED).map(([name, recipe]) => ({ name, file: () => requestFile(recipe) }));
}

/** The rows of the folder's `suite.tsv`; without one, each instance in it, with the cost in its `.sol` file if any. */
export function instancesIn(folder: string): Instance[] {
  const suite = join(folder, "suite.tsv");
  if (existsSync(suite)) {
    const [header, ...rows] = readFileSync(suite, "utf8")
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split("\t"));
    return rows.map((row) => {
      const [name, best, seconds] = ["file", "best", "seconds"].map((column) => row[header.indexOf(column)]);
      return {
        name,
        file: () => join(folder, name),
        best: Number(best) || undefined,
        seconds: Number(seconds) || undefined,
      };
    });
  }
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(vrp|txt|json|txtpb|binpb)$/.test(name) && !name.endsWith(".response.json"))
    .sort()
    .map((name) => {
      const solution = join(folder, name.replace(/\.\w+$/, ".sol"));
      const cost = existsSync(solution) ? /^cost:?\s+([\d.]+)/im.exec(readFileSync(solution, "utf8")) : null;
      return { name, file: () => join(folder, name), best: cost ? Number(cost[1]) : undefined };
    });
}
