// Writes a subproblem into the kernel's memory, but for its legs.
import { amountAt, isAllowed } from "../compile/lookups.js";
import type { Problem } from "../compile/problem.js";
import type { Groundwork } from "./groundwork.js";
import type { Layout } from "./layout.js";
import type { Machine } from "./machine.js";

/** False if it does not fit. */
export function writeModel(machine: Machine, groundwork: Groundwork, layout: Layout): boolean {
  const { problem } = groundwork.pricer;
  const { uses, loads, fleet, nodes } = problem;
  const { shipments, visits, vehicles, types } = layout;
  const hasTerms = uses.visitCosts || fleet.allowedBits.length > 0;
  const windows = layout.nodes.reduce((sum, node) => sum + nodes.firstWindow[node + 1] - nodes.firstWindow[node], 0);
  const needs = {
    MOST_VISITS: visits.length,
    MOST_ROUTES: vehicles.length,
    MOST_WINDOWS: windows,
    MOST_ORDERS: groundwork.order.measures.length,
    MOST_TERMS: hasTerms ? visits.length * types.length : 0,
  };
  if (Object.entries(needs).some(([limit, need]) => need > machine.get(limit))) return false;
  machine.set({
    shipmentCount: shipments.length,
    visitCount: visits.length,
    stopCount: layout.nodes.length,
    firstHubStop: visits.length + 2 * vehicles.length,
    routeCount: vehicles.length,
    kindCount: types.length,
    loadTypes: loads.count,
    orderCount: groundwork.order.measures.length,
    hasSeveralWindows: uses.severalWindows,
    hasDurations: uses.duration,
    hasBreaks: uses.breaks,
    hasMixedLoads: loads.mixed.length > 0,
    keepsDeliveriesApart: loads.deliveriesApart,
    hasTrips: layout.hasTrips,
    hasPairs: uses.pairs,
    hasPenalties: uses.penalties,
    hasTerms,
    mayReverse: groundwork.mayReverse,
  });
  machine.loadWeight.set(groundwork.pricer.capacity.weights);
  const seconds = clampTo(machine.get("NEVER"));
  writeShipments(machine, groundwork, layout);
  writeStops(machine, problem, layout, seconds);
  writeRoutes(machine, problem, layout, seconds);
  writeNeighbours(machine, groundwork, layout);
  if (hasTerms) writeTerms(machine, groundwork, layout);
  return true;
}

type Clamp = (seconds: number) => number;

function clampTo(never: number): Clamp {
  return (seconds) => Math.max(-never, Math.min(never - 1, seconds));
}

function writeShipments(machine: Machine, { pricer, order }: Groundwork, { shipments, visitOf, visits }: Layout): void {
  const { firstNode, paired, penalty } = pricer.problem.shipments;
  shipments.forEach((shipment, at) => {
    const first = visitOf[firstNode[shipment]];
    const until = first + firstNode[shipment + 1] - firstNode[shipment];
    machine.firstVisit[at] = first;
    machine.penalty[at] = penalty[shipment];
    for (let visit = first; visit < until; visit++) {
      machine.shipmentOf[visit] = at;
      machine.partner[visit] = paired[shipment] === 0 ? -1 : 2 * first + 1 - visit;
    }
    for (let measure = 0; measure < order.measures.length; measure++)
      machine.orderKeys[measure * shipments.length + at] = order.measures[measure]?.[shipment] ?? Number.NaN;
  });
  machine.firstVisit[shipments.length] = visits.length;
}

function writeStops(machine: Machine, problem: Problem, layout: Layout, seconds: Clamp): void {
  const { nodes, loads, hubs, uses } = problem;
  const placeOf = new Map(
    layout.places.slice(layout.visits.length).map((node, at) => [node, layout.visits.length + at]),
  );
  let gaps = 0;
  layout.nodes.forEach((node, stop) => {
    const isVisit = stop < layout.visits.length;
    const isAtHub = layout.startStop >= 0 && !isVisit && (stop - layout.visits.length) % 2 === 0;
    machine.place[stop] = placeOf.get(isAtHub ? layout.startStop : node) ?? stop;
    machine.service[stop] = seconds(nodes.service[node]);
    machine.opens[stop] = seconds(nodes.opens[node]);
    machine.closes[stop] = seconds(nodes.closes[node]);
    machine.firstGap[stop] = gaps;
    for (let window = nodes.firstWindow[node] + 1; window < nodes.firstWindow[node + 1]; window++, gaps++) {
      machine.gapBegins[gaps] = seconds(nodes.windows.closes[window - 1]);
      machine.gapEnds[gaps] = seconds(nodes.windows.opens[window]);
    }
    for (let load = 0; load < loads.count; load++) {
      const amount = uses.trips ? amountAt(problem, node, load) : loads.demand[node * loads.count + load];
      machine.demand[stop * loads.count + load] = isVisit ? amount : 0;
    }
    if (!uses.trips || !isVisit) return;
    machine.loading[stop] = seconds(hubs.ends.service[hubs.firstEnd[node]]);
    machine.released[stop] = seconds(hubs.ends.opens[hubs.firstEnd[node]]);
    machine.loadedBy[stop] = seconds(hubs.ends.finishBy[hubs.firstEnd[node]]);
  });
  machine.firstGap[layout.nodes.length] = gaps;
}

function writeRoutes(machine: Machine, { fleet, loads }: Problem, { vehicles, types }: Layout, seconds: Clamp): void {
  let kind = 0;
  vehicles.forEach((vehicle, route) => {
    const type = fleet.types[fleet.typeOf[vehicle]];
    if (type !== types[kind]) kind++;
    machine.kindOf[route] = kind;
    machine.firstRoute[kind + 1] = route + 1;
    machine.fixedCost[route] = type.fixedCost;
    machine.capacity.set(type.capacity, route * loads.count);
    const { max, rate, softMax, softRate, squareMax, squareRate } = type.duration;
    machine.durationTariff.set([seconds(max), rate, softMax, softRate, squareMax, squareRate], 6 * route);
    const [earliest, latest, length] = [
      type.breaks.earliest[0] ?? 0,
      type.breaks.latest[0] ?? 0,
      type.breaks.length[0] ?? 0,
    ];
    machine.breakEarliest[route] = seconds(earliest > latest ? Infinity : earliest);
    machine.breakLatest[route] = seconds(earliest > latest ? -Infinity : latest);
    machine.breakLength[route] = seconds(length);
  });
}

function writeNeighbours(machine: Machine, { neighbours }: Groundwork, { visits, visitOf }: Layout): void {
  const { lists, stride } = neighbours;
  const { shipmentOf, neighbours: local, neighbourCount } = machine;
  const length = machine.get("LIST");
  for (let visit = 0; visit < visits.length; visit++) {
    let kept = 0;
    for (let rank = 0, count = Math.min(length, neighbours.prepare(visits[visit])); rank < count; rank++) {
      const other = visitOf[lists[visits[visit] * stride + rank]];
      if (other >= 0 && shipmentOf[other] !== shipmentOf[visit]) local[visit * length + kept++] = other;
    }
    neighbourCount[visit] = kept;
  }
}

function writeTerms(machine: Machine, { pricer: { problem, editor } }: Groundwork, { visits, types }: Layout): void {
  visits.forEach((node, visit) => {
    types.forEach((type, kind) => {
      const mayServe = isAllowed(problem.fleet, problem.nodes.shipment[node], type.index);
      machine.terms[visit * types.length + kind] = mayServe ? editor.visitCost(type, node) : Infinity;
    });
  });
}
