import { type Problem, Standing } from "../compile/problem.js";
import type { Pricer } from "../route/pricer.js";
import type { Route } from "../route/route.js";
import type { RouteEditor } from "../route/route-editor.js";
import { type OtherRoutes, UNSERVED } from "../timing/other-routes.js";
import { FleetUsage } from "./fleet-usage.js";
import { GlobalSpan } from "./global-span.js";
import { IndexSet } from "./index-set.js";
import {
  missingWeight,
  type RouteRecord,
  recordOf,
  routeOf,
  type Solution,
  type Subproblem,
  solutionOf,
} from "./solution.js";

/**
 * The subproblem that a thread is working on. A step changes it through a journal: a route is set aside when first touched,
 * so that undoing the step is putting those back.
 */
export class Plan {
  readonly problem: Problem;
  readonly routes: Route[];
  readonly owners: Int32Array;
  readonly positions: Int32Array;
  readonly fleetUsage: FleetUsage;
  /** As of the last commit. */
  readonly absent: IndexSet;
  readonly absentMandatory: IndexSet;
  missing = 0;
  overloadedRoutes = 0;
  /** Counted from the cost at loading, so that a huge penalty that stays unpaid cannot swamp it. */
  cost = 0.5;
  /** The shipments that the search may move. */
  movable: number[] = [];
  /** The vehicles that this step has changed. */
  readonly touched: IndexSet;

  private readonly editor: RouteEditor;
  private readonly otherRoutes: OtherRoutes;
  private readonly originals: Route[] = [];
  private readonly added: number[] = [];
  /** By type: the route of all its vehicles that were never touched. */
  private readonly blanks: Route[];
  private subproblem: Subproblem | undefined;
  private readonly span: GlobalSpan;
  private spanCost = 0.5;
  private readonly kept = new Map<number, RouteRecord>();
  private readonly changedSinceKept: IndexSet;

  constructor(readonly pricer: Pricer) {
    const { problem, otherRoutes, editor } = pricer;
    const vehicleCount = problem.fleet.typeOf.length;
    this.problem = problem;
    this.editor = editor;
    this.otherRoutes = otherRoutes;
    this.routes = otherRoutes.routes;
    this.owners = otherRoutes.owners;
    this.positions = otherRoutes.positions;
    this.fleetUsage = new FleetUsage(problem.fleet);
    this.absent = new IndexSet(problem.shipments.count);
    this.absentMandatory = new IndexSet(problem.shipments.count);
    this.touched = new IndexSet(vehicleCount);
    this.span = new GlobalSpan(this.routes, this.touched);
    this.changedSinceKept = new IndexSet(vehicleCount);
    this.blanks = problem.fleet.types.map((type) => editor.assign(editor.take(), type, [], 0));
    for (const blank of this.blanks) blank.cost = blank.overload = 0;
    for (const type of problem.fleet.typeOf) {
      this.routes.push(this.blanks[Math.max(0, type)]);
      this.originals.push(this.blanks[Math.max(0, type)]);
    }
  }

  readonly load = (subproblem: Subproblem): void => {
    this.unload();
    const { problem, otherRoutes } = this;
    const { nodes, shipments } = problem;
    this.subproblem = subproblem;
    this.fleetUsage.reset(subproblem.vehicles, subproblem.maxActive);
    for (const { event, notBefore, notAfter } of subproblem.bounds) {
      otherRoutes.notBefore[event] = Math.max(otherRoutes.notBefore[event], notBefore);
      otherRoutes.notAfter[event] = Math.min(otherRoutes.notAfter[event], notAfter);
    }
    this.missing = this.overloadedRoutes = 0;
    this.movable = [...subproblem.absent];
    for (const record of subproblem.routes) {
      this.install(record.vehicle, routeOf(problem, this.editor, record), 1);
      this.kept.set(record.vehicle, record);
      this.routes[record.vehicle].cost += this.pricer.surcharge(this.routes[record.vehicle]);
      if (record.overload > 0) this.overloadedRoutes++;
      for (let at = this.routes[record.vehicle].type.frozen.length; at < record.visits.length; at++) {
        const shipment = nodes.shipment[record.visits[at]];
        if (shipments.standing[shipment] === Standing.excluded) continue;
        if (nodes.isPickup[record.visits[at]] === 0 || shipments.paired[shipment] === 0) this.movable.push(shipment);
      }
    }
    for (const shipment of subproblem.absent) this.setAbsent(shipment, true);
    this.span.survey(subproblem);
    this.spanCost = this.measureSpan(false);
    this.cost = 0;
  };

  /** Leaves the pricer knowing of no routes. */
  readonly unload = (): void => {
    for (const vehicle of this.subproblem?.vehicles ?? []) {
      const route = this.routes[vehicle];
      for (let at = 1; at < route.size - 1; at++) this.owners[route.nodes[at]] = UNSERVED;
      this.discard(route);
      this.routes[vehicle] = this.blanks[route.type.index];
    }
    for (const { event } of this.subproblem?.bounds ?? []) {
      this.otherRoutes.notBefore[event] = -Infinity;
      this.otherRoutes.notAfter[event] = Infinity;
    }
    this.subproblem = undefined;
    this.otherRoutes.spanStart = Infinity;
    this.otherRoutes.spanEnd = -Infinity;
    this.absent.clear();
    this.absentMandatory.clear();
    this.changedSinceKept.clear();
    this.kept.clear();
  };

  /** The node that a served shipment's movable part begins with; for an absent one, its first alternative. */
  readonly anchorOf = (shipment: number): number => {
    const { firstNode, firstDelivery, standing } = this.problem.shipments;
    const first = standing[shipment] === Standing.owed ? firstDelivery[shipment] : firstNode[shipment];
    for (let node = first; node < firstNode[shipment + 1]; node++) if (this.owners[node] >= 0) return node;
    return first;
  };

  /** Where to write the vehicle's next route: the present one if this step made it, else a fresh one. */
  readonly writable = (vehicle: number): Route => {
    return this.touched.has(vehicle) ? this.routes[vehicle] : this.editor.take();
  };

  /** Makes `route` the vehicle's. Its stops before position `from` are where they were. */
  readonly replace = (vehicle: number, route: Route, from: number): void => {
    if (!this.touched.has(vehicle)) {
      this.touched.add(vehicle);
      this.originals[vehicle] = this.routes[vehicle];
    } else if (route !== this.routes[vehicle]) this.editor.release(this.routes[vehicle]);
    this.install(vehicle, route, from);
  };

  /** Notes a visit that this step put on a route, so that undoing the step takes it off. */
  readonly noteAdded = (node: number): void => {
    this.added.push(node);
  };

  private readonly install = (vehicle: number, route: Route, from: number): void => {
    const { owners, positions } = this;
    const { nodes, size } = route;
    this.routes[vehicle] = route;
    for (let at = from; at < size - 1; at++) {
      owners[nodes[at]] = vehicle;
      positions[nodes[at]] = at;
    }
    this.fleetUsage.setActive(vehicle, size > 2);
  };

  /** What this step has added to the cost of routes and global duration so far. */
  readonly routeCostChange = (): number => {
    let change = this.problem.globalDurationRate > 0 ? this.measureSpan(false) - this.spanCost : 0;
    for (let at = 0; at < this.touched.size; at++) {
      const vehicle = this.touched.members[at];
      change += this.routes[vehicle].cost - this.originals[vehicle].cost;
    }
    return change;
  };

  /** Tells the pricer when the plan begins and ends, and returns what that costs. */
  readonly measureSpan = (untouchedOnly: boolean): number => {
    const { otherRoutes, subproblem } = this;
    if (this.problem.globalDurationRate === 0 || !subproblem) return 0;
    this.span.measure(subproblem, untouchedOnly);
    const { start, end } = this.span;
    otherRoutes.spanStart = start;
    otherRoutes.spanEnd = end;
    return end > start ? this.problem.globalDurationRate * (end - start) : 0;
  };

  /** Keeps the step. `moved` lists the shipments that it may have served or left out. */
  readonly commit = (moved: readonly number[]): void => {
    this.cost += this.routeCostChange();
    this.spanCost = this.measureSpan(false);
    for (let at = 0; at < this.touched.size; at++) {
      const vehicle = this.touched.members[at];
      this.overloadedRoutes += Math.sign(this.routes[vehicle].overload) - Math.sign(this.originals[vehicle].overload);
      this.discard(this.originals[vehicle]);
      this.changedSinceKept.add(vehicle);
    }
    for (const shipment of moved) this.setAbsent(shipment, this.owners[this.anchorOf(shipment)] < 0);
    this.endStep();
  };

  readonly undo = (): void => {
    for (const node of this.added) this.owners[node] = UNSERVED;
    for (let at = 0; at < this.touched.size; at++) {
      const vehicle = this.touched.members[at];
      this.editor.release(this.routes[vehicle]);
      this.install(vehicle, this.originals[vehicle], 1);
    }
    this.endStep();
  };

  private readonly endStep = (): void => {
    if (this.problem.globalDurationRate > 0 && this.subproblem) this.span.settle(this.subproblem);
    this.touched.clear();
    while (this.added.length > 0) this.added.pop();
  };

  private readonly discard = (route: Route): void => {
    if (route !== this.blanks[route.type.index]) this.editor.release(route);
  };

  private readonly setAbsent = (shipment: number, absent: boolean): void => {
    if (absent === this.absent.has(shipment)) return;
    const weight = missingWeight(this.problem, shipment);
    this.missing += absent ? weight : -weight;
    if (weight === 0) this.cost += (absent ? 1 : -1) * this.problem.shipments.penalty[shipment];
    if (absent) {
      this.absent.add(shipment);
      if (weight > 0) this.absentMandatory.add(shipment);
    } else {
      this.absent.delete(shipment);
      this.absentMandatory.delete(shipment);
    }
  };

  /** Remembers the plan as it stands, copying only the routes that changed since the last time. */
  readonly keep = (): void => {
    const { changedSinceKept: changed } = this;
    for (let at = 0; at < changed.size; at++) {
      const vehicle = changed.members[at];
      const route = this.routes[vehicle];
      if (route.size > 2 || route.type.usedIfEmpty)
        this.kept.set(vehicle, recordOf(this.problem, route, vehicle, this.pricer.surcharge(route)));
      else this.kept.delete(vehicle);
    }
    changed.clear();
  };

  /** The plan as it stood at the last `keep`, or as it was loaded. */
  readonly lastKept = (): Solution => {
    return solutionOf(this.problem, [...this.kept.values()], this.movable);
  };

  /** The plan as it stands. */
  readonly snapshot = (): Solution => {
    this.keep();
    return this.lastKept();
  };
}
