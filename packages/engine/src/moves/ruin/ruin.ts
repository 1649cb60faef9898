import { isHubStop } from "../../compile/hubs.js";
import { nextOpen } from "../../compile/lookups.js";
import type { Problem } from "../../compile/problem.js";
import type { Plan } from "../../plan/plan.js";
import { tripAt } from "../../rules/trip-summary.js";
import type { StepParameters } from "../../tuning.js";
import { RUIN } from "../../tuning.js";
import type { Neighbours } from "../neighbours.js";
import type { Random } from "../random.js";
import { stepParametersOf } from "../step-parameters.js";
import type { Removals } from "./removals.js";

/** Removes strings of visits from the routes around a seed (Christiaens and Vanden Berghe 2020). */
export class Ruin {
  /** For each string: its vehicle, its position, the last visit or start before it, and the stops at hubs since. */
  readonly cutVehicles = new Int32Array(64);
  private readonly cutPositions = new Int32Array(64);
  private readonly cutNodes = new Int32Array(64);
  private readonly cutStops = new Int32Array(64);
  cuts = 0;
  private readonly problem: Problem;
  private readonly parameters: StepParameters;
  /** By shipment type. */
  private readonly shipmentsOfType: number[][];

  constructor(
    private readonly plan: Plan,
    private readonly neighbours: Neighbours,
    private readonly removals: Removals,
    private readonly random: Random,
  ) {
    this.problem = plan.problem;
    this.parameters = stepParametersOf(plan.problem);
    const { typeOf, typeCount } = plan.problem.typeRules;
    this.shipmentsOfType = Array.from({ length: typeCount }, () => []);
    typeOf.forEach((type, shipment) => {
      if (type >= 0) this.shipmentsOfType[type].push(shipment);
    });
  }

  /** `size` scales how much is removed. */
  readonly strings = (seed: number, size: number): void => {
    const { plan, random, neighbours, removals } = this;
    const { meanRemoved, longestString, fewestStrings } = this.parameters;
    const visits = (plan.movable.length - plan.absent.size) * (this.problem.uses.pairs ? 2 : 1);
    const longest = Math.max(1, Math.min(longestString * size, visits / this.tourCount(seed)));
    const spread = (4 * meanRemoved * size) / (1 + longest) + 1 - 2 * fewestStrings;
    const strings = Math.floor(fewestStrings + random.unit() * spread);
    const count = neighbours.prepare(seed);
    const timely = this.problem.uses.times && random.chance(RUIN.timelyRate);
    this.cuts = 0;
    for (let at = -1; at < count && this.cuts < Math.min(strings, this.cutNodes.length - 1); at++) {
      const node = at < 0 ? seed : neighbours.lists[seed * neighbours.stride + at];
      const vehicle = plan.owners[node];
      if (vehicle < 0) continue;
      const route = plan.routes[vehicle];
      const position = plan.positions[node];
      if (position <= route.type.frozen.length) continue;
      if (removals.ruined.has(vehicle) && !this.isApartFromCuts(vehicle, position)) continue;
      if (timely && at >= 0 && !this.passesInTime(vehicle, position, seed)) continue;
      this.removeString(vehicle, position, longest);
    }
  };

  /** Each trip is a tour of its own. The seed's route stands for all. */
  private readonly tourCount = (seed: number): number => {
    const { owners, routes, fleetUsage } = this.plan;
    const trips = owners[seed] < 0 ? 1 : routes[owners[seed]].hubStops.count;
    return Math.max(1, fleetUsage.active.size) * Math.max(1, trips);
  };

  /** Whether the route is about this position while the seed's window is open. If not, room there is of no use to it. */
  private readonly passesInTime = (vehicle: number, position: number, seed: number): boolean => {
    const { nodes } = this.problem;
    const route = this.plan.routes[vehicle];
    if (!route.timeSummaryIsFresh) this.plan.pricer.timeWindows.summarise(route, vehicle);
    const { ready, due } = route.timeSummary;
    const start = nextOpen(nodes, seed, ready[position - 1]);
    return start <= nodes.closes[seed] && due[position + 1] >= start + nodes.service[seed];
  };

  /** A route may lose a string from each of its trips, and a long one from each time that it passes by. */
  private readonly isApartFromCuts = (vehicle: number, position: number): boolean => {
    const { size, hubStops } = this.plan.routes[vehicle];
    for (let cut = 0; cut < this.cuts; cut++) {
      if (this.cutVehicles[cut] !== vehicle) continue;
      const other = this.cutPositions[cut];
      if (tripAt(hubStops, other + 1) !== tripAt(hubStops, position)) continue;
      if (size <= RUIN.twoPasses.routeSize || Math.abs(other - position) < RUIN.twoPasses.apart) return false;
    }
    return true;
  };

  private readonly removeString = (vehicle: number, position: number, longest: number): void => {
    const { random, removals } = this;
    const route = this.plan.routes[vehicle];
    const first = route.type.frozen.length + 1;
    const movable = route.size - 1 - first;
    const length = Math.min(movable, Math.floor(1 + random.unit() * Math.min(movable, longest)));
    let spared = 0;
    if (length > 1 && length < movable && random.chance(RUIN.splitRate)) {
      for (spared = 1; length + spared < movable && random.chance(RUIN.splitGrowth); ) spared++;
    }
    const span = length + spared;
    const earliest = Math.max(first, position - span + 1);
    const from = earliest + random.below(Math.min(position, first + movable - span) - earliest + 1);
    const sparedFrom = spared > 0 ? from + 1 + random.below(length - 1) : from;
    for (let at = from; at < from + span; at++)
      if (at < sparedFrom || at >= sparedFrom + spared) removals.takeAt(vehicle, at);
    this.cutVehicles[this.cuts] = vehicle;
    this.cutPositions[this.cuts] = from - 1;
    let before = from - 1;
    while (isHubStop(this.problem.hubs, route.nodes[before])) before--;
    this.cutNodes[this.cuts] = route.nodes[before];
    this.cutStops[this.cuts++] = from - 1 - before;
  };

  /** Where a string was, once its route has been closed; -1 if that is lost. */
  readonly gapOf = (cut: number): number => {
    const { plan } = this;
    const node = this.cutNodes[cut];
    const isStart = node >= this.problem.nodes.visitCount;
    if (!isStart && plan.owners[node] < 0) return -1;
    return Math.min(
      (isStart ? 0 : plan.positions[node]) + this.cutStops[cut],
      plan.routes[this.cutVehicles[cut]].size - 2,
    );
  };

  /** One more string from anywhere, since the room that is left may be far away. */
  readonly stringAfar = (): void => {
    const { plan, random } = this;
    const node = plan.anchorOf(plan.movable[random.below(plan.movable.length)]);
    const vehicle = plan.owners[node];
    if (vehicle >= 0 && !this.removals.ruined.has(vehicle))
      this.removeString(vehicle, plan.positions[node], RUIN.longestAfar);
  };

  /** Empties one of the ruined routes, unless that would be a very large step. */
  readonly wholeRoute = (): void => {
    const vehicle = this.cutVehicles[this.random.below(this.cuts)];
    if (this.plan.routes[vehicle].size <= RUIN.longestDissolved) this.removals.takeRoute(vehicle);
  };

  /** Gives the absent shipments around the seed another chance: a few, or with `all` every one in sight. */
  readonly absentNear = (seed: number, all: boolean): void => {
    const { plan, neighbours, removals } = this;
    if (plan.absent.size === 0) return;
    const count = neighbours.prepare(seed);
    let wanted = all ? count : 1 + this.random.below(2 * RUIN.absentNeighbours);
    for (let at = -1; at < count && wanted > 0; at++) {
      const shipment = this.problem.nodes.shipment[at < 0 ? seed : neighbours.lists[seed * neighbours.stride + at]];
      if (plan.absent.has(shipment) && removals.take(shipment)) wanted--;
    }
  };

  readonly absentMandatory = (most: number): void => {
    const { members, size } = this.plan.absentMandatory;
    const from = size > most ? this.random.below(size) : 0;
    for (let at = 0; at < Math.min(size, most); at++) this.removals.take(members[(from + at) % size]);
  };

  /** Adds shipments that those in the pool are tied to, since one can often move only if the other does. */
  readonly companions = (): void => {
    const { removals, random } = this;
    const { precedence, typeRules } = this.problem;
    if ((precedence.count === 0 && typeRules.typeCount === 0) || !random.chance(RUIN.companionRate)) return;
    const { pool } = removals;
    const most = 2 * pool.length + 2;
    let invited = false;
    for (let at = 0; at < pool.length && pool.length < most; at++) {
      for (let entry = precedence.firstRule[2 * pool[at]]; entry < precedence.firstRule[2 * pool[at] + 2]; entry++) {
        const rule = precedence.rules[entry];
        const other = precedence.first[rule] >> 1 === pool[at] ? precedence.second[rule] : precedence.first[rule];
        const node = this.plan.pricer.otherRoutes.servedNode(other);
        const stays = node >= 0 && random.chance(RUIN.loosenRate);
        if ((stays || !removals.take(other >> 1)) && node >= 0) removals.loosen(this.plan.owners[node]);
      }
      const type = typeRules.typeOf[pool[at]];
      if (type < 0 || (invited && random.chance(0.8))) continue;
      for (const { anyOf } of typeRules.requirements[type]) {
        const required = this.shipmentsOfType[anyOf[random.below(anyOf.length)]];
        if (required?.length > 0) invited = removals.take(required[random.below(required.length)]) || invited;
      }
    }
  };
}
