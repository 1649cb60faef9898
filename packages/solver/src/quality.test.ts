// A gate on the quality of plans. The budget is in steps, so a result is the same on any machine and under any load.
import type { JsonObject } from "@bufbuild/protobuf";
import { Dice, kg, van } from "@tourwright/testing";
import { expect, test } from "vitest";
import { optimizeTours } from "./index.js";
import { during, minute, minutes, Town } from "./testing/town.js";

type Rule = "windows" | "pairs" | "rideLimits" | "softWindows" | "hourly" | "breaks" | "precedence" | "traffic";

interface Row {
  readonly name: string;
  readonly shipments: number;
  readonly rules: readonly Rule[];
  readonly iterations: number;
  /** The least cost that any search has reached. */
  readonly best: number;
  /** The gap that is allowed, in percent. */
  readonly margin: number;
}

const ROWS: readonly Row[] = [
  { name: "plain loads", shipments: 150, rules: [], iterations: 15_000, best: 1043.04, margin: 1.5 },
  { name: "hard windows", shipments: 120, rules: ["windows"], iterations: 10_000, best: 1117.55, margin: 1.5 },
  { name: "pairs", shipments: 60, rules: ["pairs", "windows"], iterations: 20_000, best: 1459.45, margin: 6 },
  {
    name: "ride limits",
    shipments: 60,
    rules: ["pairs", "windows", "rideLimits"],
    iterations: 15_000,
    best: 1751.02,
    margin: 3,
  },
  {
    name: "soft windows",
    shipments: 80,
    rules: ["softWindows", "hourly"],
    iterations: 12_000,
    best: 1506.64,
    margin: 1.5,
  },
  { name: "two breaks", shipments: 80, rules: ["windows", "breaks"], iterations: 12_000, best: 881.88, margin: 2.5 },
  {
    name: "precedence",
    shipments: 80,
    rules: ["windows", "precedence"],
    iterations: 12_000,
    best: 848.87,
    margin: 2.5,
  },
  {
    name: "rush hours",
    shipments: 120,
    rules: ["windows", "hourly", "traffic"],
    iterations: 12_000,
    best: 2114.71,
    margin: 2.5,
  },
  {
    name: "several rules",
    shipments: 60,
    rules: ["pairs", "rideLimits", "softWindows", "hourly", "breaks", "precedence"],
    iterations: 60_000,
    best: 2964.4,
    margin: 9,
  },
];

/** If set, each row is also solved on so many times its budget, and the costs are printed. */
const LONG_RUN = Number(process.env.TOURWRIGHT_TEST_LONG_RUN ?? 0);

/** Any change here makes the best known costs void. */
function requestOf({ name, shipments: count, rules }: Row) {
  const has = (rule: Rule) => rules.includes(rule);
  const dice = new Dice(1, name, 60);
  const town = new Town(dice);
  const opens = Array.from({ length: count }, () => dice.int(40, 380));
  const shipments = opens.map((from) => {
    const until = from + dice.int(45, 120);
    const soft = { ...during(from, 600), softEndTime: minute(until), costPerHourAfterSoftEndTime: 30 };
    const timeWindows = has("softWindows") ? [soft] : has("windows") ? [during(from, until)] : [];
    const visit = (more?: JsonObject) => ({ tags: [town.place()], duration: minutes(dice.int(3, 8)), ...more });
    return {
      ...kg(dice.int(1, 15)),
      pickups: has("pairs") ? [visit()] : [],
      deliveries: [visit({ timeWindows })],
      pickupToDeliveryTimeLimit: has("pairs") && has("rideLimits") ? minutes(80) : null,
    };
  });
  const breakRequests = [150, 330].map((from) => ({
    earliestStartTime: minute(from),
    latestStartTime: minute(from + 45),
    minDuration: minutes(30),
  }));
  const vehicle = van({
    fixedCost: 30,
    costPerHour: has("hourly") ? 25 : 0,
    loadLimits: { kg: { maxLoad: has("pairs") ? 30 : 120 } },
    breakRule: has("breaks") ? { breakRequests } : null,
  });
  // The one that opens first goes first, so that every rule can be kept.
  const precedenceRules = Array.from({ length: has("precedence") ? count / 10 : 0 }, (_, rule) => {
    const [firstIndex, secondIndex] = [2 * rule, 2 * rule + 1].sort((a, b) => opens[a] - opens[b]);
    return { firstIndex, secondIndex, firstIsDelivery: true, secondIsDelivery: true, offsetDuration: minutes(40) };
  });
  const periods = [1.6, 1.1, 1.4, 1].map((durationMultiple, at) => ({
    startTime: minute(60 + 100 * at),
    durationMultiple,
  }));
  const tourwright = has("traffic") ? { traffic: { periods } } : null;
  return town.request({ shipments, vehicles: Array(count / 5).fill(vehicle), precedenceRules, tourwright });
}

async function costOf(row: Row, iterations: number, seed: number): Promise<number> {
  const { metrics } = await optimizeTours(requestOf(row), { iterations, seed, threads: 1 });
  expect(metrics?.skippedMandatoryShipmentCount).toBe(0);
  return metrics?.totalCost ?? Infinity;
}

test.each(ROWS)("$name: close to the best known cost", async (row) => {
  const cost = await costOf(row, row.iterations, 1);
  const gap = 100 * (cost / row.best - 1);
  if (LONG_RUN > 0) {
    const long = await costOf(row, LONG_RUN * row.iterations, 2);
    process.stdout.write(
      `${row.name}: now ${cost.toFixed(2)} (${gap.toFixed(2)} %), long ${long.toFixed(2)}, best ${row.best}\n`,
    );
  }
  expect(gap).toBeLessThanOrEqual(row.margin);
});
