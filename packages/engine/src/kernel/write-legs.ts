// Writes the cost and time of each leg between a subproblem's places, with its transition attributes. Vehicles share a
// table if their legs take the same time and their costs differ only by a factor.
import { hasSymmetricLegs, isPriced } from "../compile/lookups.js";
import type { VehicleType } from "../compile/problem.js";
import type { Pricer } from "../route/pricer.js";
import type { Layout } from "./layout.js";
import type { Machine } from "./machine.js";
import { KERNEL } from "./tuning.js";

/** What the tables hold. A search of the whole plan asks for the same again and again. */
let written: { pricer: WeakRef<Pricer>; content: string } | undefined;

/** Given the routes. False if the tables do not fit. */
export function writeLegs(machine: Machine, pricer: Pricer, layout: Layout, hasTimes: boolean): boolean {
  const { transitions, uses } = pricer.problem;
  const { places, types } = layout;
  const isSymmetric = hasSymmetricLegs(pricer.problem);
  const square = places.length ** 2;
  const cells = (isSymmetric ? 1 : 2) * square;
  const hasTolls = transitions?.rules.some((rule) => rule.cost > 0 || isPriced(rule.distance)) ?? false;
  const models: VehicleType[] = [];
  for (const [kind, type] of types.entries()) {
    const suits = (model: VehicleType): boolean => sharesTable(model, type, hasTolls);
    if (!models.some(suits)) models.push(type);
    if (models.length * cells > machine.get("MOST_LEGS") || models.length > KERNEL.mostTables) return false;
    const table = models.findIndex(suits);
    const routes = [machine.firstRoute[kind], machine.firstRoute[kind + 1]] as const;
    machine.outbound.fill(table * cells, ...routes);
    machine.inbound.fill((table + 1) * cells - square, ...routes);
    machine.rate.fill(runningCost(type) / runningCost(models[table]), ...routes);
  }
  const hasDelays = uses.breaks && transitions !== undefined;
  machine.set({ places: places.length, hasTimes, hasDelays });
  const content = `${hasTimes} ${places}`;
  if (written?.pricer.deref() === pricer && written.content === content) return true;
  machine.set({ listedStops: 0 });
  for (const [table, model] of models.entries()) {
    fill(machine, pricer, model, layout, table * cells, hasTimes);
    if (hasDelays) fillDelays(machine, pricer, layout, table * cells);
    if (isSymmetric) continue;
    transpose(machine.costs, table * cells, places.length);
    if (hasTimes) transpose(machine.times, table * cells, places.length);
  }
  written = { pricer: new WeakRef(pricer), content };
  return true;
}

function fill(
  machine: Machine,
  pricer: Pricer,
  type: VehicleType,
  layout: Layout,
  table: number,
  hasTimes: boolean,
): void {
  const { costs, times } = machine;
  const { visits, places } = layout;
  const { insertionLegs, editor, arcs } = pricer;
  const never = machine.get("NEVER");
  // The legs from a node to all visits are those of inserting it all along a route of them.
  const all = editor.take();
  all.type = type;
  all.reserve(visits.length + 2);
  all.nodes.set([type.start, ...visits, type.end]);
  for (let from = 0; from < visits.length; from++) {
    const away = insertionLegs.measure(all, 0, visits.length - 1, visits[from], insertionLegs.firstToward);
    costs.set(insertionLegs.cost.subarray(away, away + visits.length), table + from * places.length);
    if (hasTimes) copyTimes(insertionLegs.time, away, times, table + from * places.length, visits.length, never);
  }
  editor.release(all);
  const measure = (from: number, to: number): void => {
    arcs.measure(type, places[from], places[to]);
    costs[table + from * places.length + to] = arcs.cost;
    if (hasTimes) times[table + from * places.length + to] = Math.min(never, arcs.seconds + arcs.delay);
  };
  for (let other = visits.length; other < places.length; other++) {
    for (let place = 0; place <= other; place++) {
      measure(place, other);
      measure(other, place);
    }
  }
}

function copyTimes(
  seconds: Float64Array,
  from: number,
  times: Int32Array,
  to: number,
  count: number,
  never: number,
): void {
  for (let at = 0; at < count; at++) times[to + at] = Math.min(never, seconds[from + at]);
}

function fillDelays(machine: Machine, { arcs: { transitions } }: Pricer, { places }: Layout, table: number): void {
  const never = machine.get("NEVER");
  for (let from = 0, cell = table; from < places.length; from++) {
    for (const to of places)
      machine.delays[cell++] = Math.min(never, transitions?.between(places[from], to).delay ?? 0);
  }
}

/** Writes the rows per destination after the rows per origin. */
function transpose(cells: Float32Array | Int32Array, table: number, places: number): void {
  const turned = table + places * places;
  for (let row = 0; row < places; row++) {
    for (let column = 0; column < places; column++)
      cells[turned + column * places + row] = cells[table + row * places + column];
  }
}

/** Of a second at a town's speed. */
function runningCost({ perMeter, perSecond }: VehicleType): number {
  return 10 * perMeter + perSecond || 1;
}

/** A toll is the same for all, so a table that holds one cannot be scaled. */
function sharesTable(model: VehicleType, type: VehicleType, hasTolls: boolean): boolean {
  const timeShare = (of: VehicleType): number => of.perSecond / runningCost(of);
  return (
    model.profile === type.profile &&
    model.multiple === type.multiple &&
    Math.abs(timeShare(model) - timeShare(type)) < KERNEL.ratioTolerance &&
    (!hasTolls || runningCost(model) === runningCost(type))
  );
}
