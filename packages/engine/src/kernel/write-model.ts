import { isTethered } from "../compile/hubs.js";
import { amountAt, eventOf, isAllowed } from "../compile/lookups.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import { Standing } from "../compile/problem.js";
import { firstNotBelow } from "../compile/values.js";
import { stayingHome } from "../plan/empty-routes.js";
import { missingWeight } from "../plan/solution.js";
import { kernelSeconds, tariffCells, visitsOfEvent } from "../rules/kernel-view.js";
import { span } from "../simplify/select.js";
import type { Groundwork } from "./groundwork.js";
import type { Layout } from "./layout.js";
import type { Machine } from "./machine.js";
import { KERNEL } from "./tuning.js";

export function hasTerms({ uses, fleet }: Problem): boolean {
  return (
    uses.visitCosts ||
    fleet.allowedBits.length > 0 ||
    (uses.pairs && fleet.types.some((type) => type.frozen.length > 0))
  );
}

/** `hasTables` says whether tables by kind of vehicle are written whole, or asked for cell by cell. */
export function coreRoom({ problem, order }: Groundwork, layout: Layout, hasTables: boolean): Record<string, number> {
  const { nodes, hubs, loads, fleet } = problem;
  const { visits, types } = layout;
  const sumOver = (list: readonly number[], first: Int32Array): number =>
    list.reduce((sum, node) => sum + first[node + 1] - first[node], 0);
  return {
    MOST_VISITS: visits.length,
    MOST_ROUTES: layout.vehicles.length,
    MOST_STOPS: layout.nodes.length,
    MOST_LOAD_TYPES: loads.count,
    MOST_WINDOWS: sumOver(layout.nodes, nodes.firstWindow) - layout.nodes.length,
    MOST_ORDERS: order.measures.length,
    MOST_HUBS: hubs.count,
    MOST_HUB_ENDS: sumOver(visits, hubs.firstEnd),
    MOST_TERMS: hasTables && hasTerms(problem) ? visits.length * types.length : 0,
    MOST_EXTRAS: types.length * fleet.types[0].extraService.length,
  };
}

export function writeModel(machine: Machine, groundwork: Groundwork, layout: Layout, hasTables: boolean): void {
  const { problem, order } = groundwork;
  const { uses, loads, fleet, nodes } = problem;
  const { shipments, visits, vehicles, types } = layout;
  const hasLoad = (node: number): boolean => span(0, loads.count).some((load) => amountAt(problem, node, load) > 0);
  const loaded = uses.trips ? visits.filter(hasLoad) : [];
  machine.set({
    shipmentCount: shipments.length,
    visitCount: visits.length,
    stopCount: layout.nodes.length,
    firstHubStop: layout.firstStopAt[0],
    routeCount: vehicles.length,
    kindCount: types.length,
    visitKindCount: fleet.types[0].extraService.length,
    loadTypes: loads.count,
    orderCount: order.measures.length,
    hasSeveralWindows: uses.severalWindows,
    hasDurations: uses.duration,
    hasExtraService: hasExtraService(types),
    hasMixedLoads: uses.trips ? new Set(loaded.map((node) => nodes.isPickup[node])).size > 1 : loads.mixed.length > 0,
    keepsDeliveriesApart: loads.deliveriesApart,
    hasSeveralSizes: types.some((type) => type.capacity[0] !== types[0].capacity[0]),
    hasTrips: layout.hasTrips,
    hasLooseLoads: loaded.some((node) => !isTethered(problem.hubs, node)),
    hasPairs: uses.pairs,
    hasPenalties: uses.penalties,
    hasRanks: shipments.some((shipment) => order.rank[shipment] !== 0),
    hasTerms: hasTerms(problem),
    hasTableOfTerms: hasTables,
    mayReverse: groundwork.mayReverse,
  });
  machine.doubles("loadWeight").set(groundwork.loadWeights);
  writeShipments(machine, groundwork, layout);
  writeVisits(machine, problem, layout);
  writeStops(machine, problem, layout);
  writeRoutes(machine, groundwork, layout);
  if (layout.hasTrips) writeHubs(machine, problem, layout);
  if (hasTables && hasTerms(problem)) writeTerms(machine, groundwork, layout);
}

export function hasExtraService(types: readonly VehicleType[]): boolean {
  return types.some((type) => type.extraService.some((seconds) => seconds > 0));
}

function writeShipments(
  machine: Machine,
  { problem, order }: Groundwork,
  { shipments, firstVisit, visits }: Layout,
): void {
  const [shipmentOf, weight, rank] = ["shipmentOf", "weight", "shipmentRank"].map((name) => machine.ints(name));
  const [penalty, orderKeys] = [machine.doubles("penalty"), machine.floats("orderKeys")];
  machine.ints("firstVisit").set(firstVisit);
  shipmentOf.fill(-1, 0, visits.length);
  machine.flags("traits").fill(0, 0, shipments.length);
  shipments.forEach((shipment, at) => {
    weight[at] = missingWeight(problem, shipment);
    penalty[at] = weight[at] > 0 ? Infinity : problem.shipments.penalty[shipment];
    rank[at] = order.rank[shipment];
    for (let visit = firstVisit[at]; visit < firstVisit[at + 1]; visit++) shipmentOf[visit] = at;
    for (let measure = 0; measure < order.measures.length; measure++)
      orderKeys[measure * shipments.length + at] = order.measures[measure]?.[shipment] ?? Number.NaN;
  });
}

function writeVisits(machine: Machine, problem: Problem, layout: Layout): void {
  const { nodes, shipments, sites } = problem;
  const [otherEnd, partner, visitKind, nearestKind] = ["otherEnd", "partner", "visitKind", "nearestKind"].map((name) =>
    machine.ints(name),
  );
  const isPickup = machine.flags("isPickup");
  const homes = layout.types.map((type) => sites.ofNode[type.start]);
  layout.visits.forEach((node, visit) => {
    const shipment = nodes.shipment[node];
    isPickup[visit] = nodes.isPickup[node];
    visitKind[visit] = nodes.visitKind[node];
    nearestKind[visit] = Math.min(homes.length - 1, firstNotBelow(homes, sites.ofNode[node]));
    // A frozen pickup's delivery may have to wait for another subproblem.
    otherEnd[visit] =
      shipments.paired[shipment] === 0 ? -1 : Math.max(0, visitsOfEvent(problem, layout, eventOf(nodes, node) ^ 1)[0]);
    partner[visit] = shipments.standing[shipment] === Standing.free ? otherEnd[visit] : -1;
  });
}

function writeStops(machine: Machine, problem: Problem, layout: Layout): void {
  const { nodes, loads } = problem;
  const { visits, places, startStop } = layout;
  const names = ["place", "ownService", "ownOpens", "ownCloses", "firstGap", "gapBegins", "gapEnds"];
  const [place, service, opens, closes, firstGap, gapBegins, gapEnds] = names.map((name) => machine.ints(name));
  const demand = machine.doubles("demand");
  const placeOf = new Map(Array.from(places.subarray(visits.length), (node, at) => [node, visits.length + at]));
  let gaps = 0;
  layout.nodes.forEach((node, stop) => {
    const isVisit = stop < visits.length;
    const isAtHub = startStop >= 0 && !isVisit && (stop - visits.length) % 2 === 0;
    place[stop] = isVisit ? stop : (placeOf.get(isAtHub ? startStop : node) as number);
    service[stop] = kernelSeconds(nodes.service[node]);
    opens[stop] = kernelSeconds(nodes.opens[node]);
    closes[stop] = kernelSeconds(nodes.closes[node]);
    firstGap[stop] = gaps;
    for (let window = nodes.firstWindow[node] + 1; window < nodes.firstWindow[node + 1]; window++, gaps++) {
      gapBegins[gaps] = kernelSeconds(nodes.windows.closes[window - 1]);
      gapEnds[gaps] = kernelSeconds(nodes.windows.opens[window]);
    }
    const sign = nodes.isPickup[node] === 1 ? 1 : -1;
    for (let load = 0; load < loads.count; load++)
      demand[stop * loads.count + load] = isVisit ? sign * amountAt(problem, node, load) : 0;
  });
  firstGap[layout.nodes.length] = gaps;
}

function writeRoutes(machine: Machine, groundwork: Groundwork, layout: Layout): void {
  const { typeByRoute, types, visits, visitOf, vehicles } = layout;
  const { problem } = groundwork;
  const isSealed = machine.flags("isSealed").fill(0, 0, layout.nodes.length);
  let kind = 0;
  typeByRoute.forEach((type, route) => {
    if (type !== types[kind]) kind++;
    const held = [visits.length + 2 * route, ...Array.from(type.frozen, (node) => visitOf[node])];
    for (const stop of type.closed ? held : held.slice(0, -1)) isSealed[stop] = 1;
    const driven = groundwork.emptyRouteCost(type);
    const tariff = tariffCells({ ...type.duration, max: kernelSeconds(type.duration.max) });
    machine.ints("kindOf")[route] = kind;
    machine.ints("firstRoute")[kind + 1] = route + 1;
    machine.ints("lastFrozen")[route] = held[held.length - 1];
    machine.flags("drivesEmpty")[route] = Number(driven !== undefined);
    machine.doubles("emptyCost")[route] = driven ?? (type.usedIfEmpty ? stayingHome(problem, vehicles[route]).cost : 0);
    machine.doubles("fixedCost")[route] = Math.min(type.fixedCost, KERNEL.largestCost);
    machine.doubles("capacity").set(type.capacity, route * problem.loads.count);
    machine.doubles("durationTariff").set(tariff, route * tariff.length);
    machine.ints("extraService").set(type.extraService.map(kernelSeconds), kind * type.extraService.length);
  });
}

function writeHubs(machine: Machine, { hubs, nodes }: Problem, { visits, firstStopAt }: Layout): void {
  const names = ["firstEnd", "endHub", "endService", "endKind", "endOpens", "endFinishBy"];
  const [firstEnd, hub, service, kind, opens, finishBy] = names.map((name) => machine.ints(name));
  const { ends } = hubs;
  let at = 0;
  visits.forEach((node, visit) => {
    for (let end = hubs.firstEnd[node]; end < hubs.firstEnd[node + 1]; end++, at++) {
      hub[at] = ends.hub[end];
      service[at] = kernelSeconds(ends.service[end]);
      kind[at] = ends.visitKind[end];
      opens[at] = kernelSeconds(ends.opens[end]);
      finishBy[at] = kernelSeconds(ends.finishBy[end]);
      machine.floats("endCost")[at] = ends.cost[end];
    }
    firstEnd[visit + 1] = at;
  });
  machine.ints("firstStopAt").set(firstStopAt);
  for (let each = 0; each < hubs.count; each++)
    machine.ints("hubOf").fill(each, firstStopAt[each], firstStopAt[each + 1]);
  machine.set({ hasTetheredPickups: visits.some((node) => nodes.isPickup[node] === 1 && isTethered(hubs, node)) });
}

/** A visit's cost on a type of vehicle; Infinity if it is barred from it. */
export function termsOn({ problem, pricer }: Groundwork, type: VehicleType, node: number): number {
  const { fleet, nodes, shipments } = problem;
  const shipment = nodes.shipment[node];
  const isOwedElsewhere =
    shipments.standing[shipment] === Standing.owed && !type.frozen.some((held) => nodes.shipment[held] === shipment);
  const isBarred =
    shipments.standing[shipment] === Standing.free ? !isAllowed(fleet, shipment, type.index) : isOwedElsewhere;
  return isBarred ? Infinity : Math.min(pricer.editor.visitCost(type, node), KERNEL.largestCost);
}

function writeTerms(machine: Machine, groundwork: Groundwork, { visits, types }: Layout): void {
  const terms = machine.floats("terms");
  let cell = 0;
  for (const node of visits) for (const type of types) terms[cell++] = termsOn(groundwork, type, node);
}

/** Given nodes, of which it lists those in the subproblem. Nothing can go beside a frozen visit, but after the last. */
export function neighbourWriter(machine: Machine, { visitOf }: Layout): (visit: number, nodes: Int32Array) => void {
  const [shipmentOf, counts, isSealed] = [
    machine.ints("shipmentOf"),
    machine.ints("neighbourCount"),
    machine.flags("isSealed"),
  ];
  const [lists, length, mask] = [machine.neighbours, machine.get("LIST"), machine.get("listMask")];
  return (visit, nodes) => {
    const [first, own] = [(visit & mask) * length, shipmentOf[visit]];
    let kept = 0;
    for (let rank = 0, count = Math.min(length, nodes.length); rank < count; rank++) {
      const other = visitOf[nodes[rank]];
      if (other >= 0 && shipmentOf[other] !== own && isSealed[other] === 0) lists[first + kept++] = other;
    }
    counts[visit] = kept;
  };
}
