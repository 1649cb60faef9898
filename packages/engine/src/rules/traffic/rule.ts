import { isPriced } from "../../compile/lookups.js";
import type { Problem, Traffic } from "../../compile/problem.js";
import { TRAFFIC_TIMING } from "../../timing/in-traffic/tuning.js";
import { type KernelNumbering, type KernelView, NEVER, tariffCells } from "../kernel-view.js";
import type { Rule } from "../rule.js";

/** Cells of the kernel's cache of layers, and the most legs that it tells apart. */
const MOST_LAYER_CELLS = 1 << 21;
const MOST_LAYERED_LEGS = 1 << 17;

/** Legs that take longer at some times of day. */
export const trafficRule: Rule = {
  name: "traffic",
  isUsed: ({ traffic }) => traffic !== undefined,
  needsSchedules: () => true,
  forbids: ["foldingDays"],
  reads: ["delays"],

  room(problem, numbering) {
    const { starts, profiles } = problem.traffic as Traffic;
    const { layerCount, layeredLegs } = layersOf(problem, numbering);
    return {
      MOST_PERIOD_CELLS: starts.length * profiles.length,
      MOST_LAYERED_LEGS: layeredLegs,
      MOST_LAYER_CELLS: layeredLegs * layerCount,
    };
  },

  write(kernel) {
    const { problem, columns, typeByRoute, markRoute } = kernel;
    writePeriods(kernel);
    columns.set({ isTimedFinely: problem.nodes.visitCount <= TRAFFIC_TIMING.mostVisitsTimedFinely });
    typeByRoute.forEach((type, route) => {
      const driving = { ...type.travel, rate: type.perSecond - problem.fleet.tiePerSecond };
      const cells = tariffCells(driving);
      markRoute(route);
      columns.doubles("drivingTariff").set(cells, route * cells.length);
      columns.flags("countsDriving")[route] = Number(isPriced(driving) || driving.max < Infinity);
      columns.flags("hasLegRates")[route] = Number(
        type.loadTerms.some(({ perSecond }) => perSecond.below + perSecond.above > 0),
      );
    });
  },
};

/** There are none if the multiples can be applied to the fastest legs themselves. */
function layersOf(
  { traffic }: Problem,
  { types, visits }: KernelNumbering,
): { layerCount: number; layeredLegs: number } {
  const layers = types.map((type) => (traffic as Traffic).profiles[type.profile].layers.length);
  if (types.every((type, kind) => layers[kind] === 1 && type.multiple === type.ownMultiple))
    return { layerCount: 0, layeredLegs: 0 };
  const layerCount = layers.reduce((most, count) => Math.max(most, count));
  const wanted = Math.min(
    8 * types.length * (visits.length + 2) ** 2,
    MOST_LAYERED_LEGS,
    MOST_LAYER_CELLS / layerCount,
  );
  return { layerCount, layeredLegs: 2 ** Math.floor(Math.log2(wanted)) };
}

function writePeriods(kernel: KernelView): void {
  const { problem, columns, typeByRoute } = kernel;
  const { starts, profiles } = problem.traffic as Traffic;
  const layers = layersOf(problem, kernel);
  columns.set({ hasTraffic: true, ...layers });
  columns.ints("layerKeys").fill(-1, 0, 2 * layers.layeredLegs);
  columns.ints("periodStarts").set(starts.map((start) => Math.max(-8 * NEVER, Math.min(8 * NEVER, start))));
  const slots = columns.get("SLOTS");
  const slotBits = Math.max(0, Math.ceil(Math.log2(Math.max(1, starts[starts.length - 2]) / slots)));
  const periodOfSlot = columns.ints("periodOfSlot");
  for (let slot = 0, period = 0; slot < slots; slot++) {
    while (starts[period + 1] <= slot << slotBits) period++;
    periodOfSlot[slot] = period;
  }
  columns.set({ slotBits });
  profiles.forEach(({ multiples, layerOf }, profile) => {
    columns.doubles("periodMultiples").set(multiples, profile * starts.length);
    columns.ints("periodLayers").set(layerOf, profile * starts.length);
  });
  columns.ints("firstPeriodCell").set(typeByRoute.map((type) => type.profile * starts.length));
}
