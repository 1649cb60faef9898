import { isAllowed } from "../../compile/lookups.js";
import { type Problem, Standing } from "../../compile/problem.js";
import { IndexSet } from "../../plan/index-set.js";
import type { Plan } from "../../plan/plan.js";
import { UNSERVED } from "../../timing/other-routes.js";
import { RUIN } from "../../tuning.js";
import type { Random } from "../random.js";

/** Takes shipments off their routes and into the pool that the step will try to insert. */
export class Removals {
  readonly pool: number[] = [];
  /** The vehicles whose routes still hold the visits that were taken. */
  readonly ruined: IndexSet;
  private readonly loosened: IndexSet;
  private readonly pooled: Uint8Array;
  private readonly problem: Problem;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    this.problem = plan.problem;
    this.ruined = new IndexSet(plan.problem.fleet.typeOf.length);
    this.loosened = new IndexSet(plan.problem.fleet.typeOf.length);
    this.pooled = new Uint8Array(plan.problem.shipments.count);
  }

  readonly reset = (): void => {
    while (this.pool.length > 0) this.pooled[this.pool.pop() as number] = 0;
    this.ruined.clear();
    this.loosened.clear();
  };

  /** Pools a shipment of the subproblem, served or absent. False if it is pooled already, frozen, or not in the subproblem. */
  readonly take = (shipment: number): boolean => {
    const { plan } = this;
    const { firstNode, standing } = this.problem.shipments;
    if (this.pooled[shipment] === 1 || standing[shipment] === Standing.frozen) return false;
    if (standing[shipment] === Standing.excluded) return false;
    const anchor = plan.anchorOf(shipment);
    const vehicle = plan.owners[anchor];
    if (vehicle >= 0) {
      this.ruined.add(vehicle);
      for (let node = anchor; node < firstNode[shipment + 1]; node++) plan.owners[node] = UNSERVED;
    } else if (!plan.absent.has(shipment)) return false;
    this.pooled[shipment] = 1;
    this.pool.push(shipment);
    return true;
  };

  readonly takeAt = (vehicle: number, position: number): boolean => {
    return this.take(this.problem.nodes.shipment[this.plan.routes[vehicle].nodes[position]]);
  };

  readonly takeRoute = (vehicle: number): void => {
    const { type, size } = this.plan.routes[vehicle];
    for (let position = type.frozen.length + 1; position < size - 1; position++) this.takeAt(vehicle, position);
  };

  /** Lets the route's times give way to the visits that this step inserts elsewhere, until `retimeLoosened`. */
  readonly loosen = (vehicle: number): void => {
    this.ruined.add(vehicle);
    this.loosened.add(vehicle);
  };

  /** False if a loosened route cannot follow. */
  readonly retimeLoosened = (): boolean => {
    const { plan, loosened } = this;
    for (let at = 0; at < loosened.size; at++) {
      const vehicle = loosened.members[at];
      if (!plan.routes[vehicle].scheduled && !plan.pricer.price(plan.routes[vehicle], vehicle, Infinity, false))
        return false;
    }
    return true;
  };

  /** Takes the shipments that the vehicle may not serve. */
  readonly takeForbidden = (vehicle: number): void => {
    const { type, size, nodes } = this.plan.routes[vehicle];
    for (let position = 1; position < size - 1; position++) {
      const shipment = this.problem.nodes.shipment[nodes[position]];
      if (!isAllowed(this.problem.fleet, shipment, type.index)) this.take(shipment);
    }
  };

  /** Closes the gaps that were left, without pricing the routes. */
  readonly close = (): void => {
    const { plan, ruined } = this;
    for (let at = 0; at < ruined.size; at++) {
      const vehicle = ruined.members[at];
      const route = plan.writable(vehicle);
      plan.pricer.editor.filter(route, plan.routes[vehicle], plan.owners);
      plan.replace(vehicle, route, 1);
    }
    ruined.clear();
  };

  /**
   * Prices every route that the step has touched. Taking a visit out can break a route: it may have been a shortcut,
   * fed a delivery or been required. Such a route loses more until it is sound. False if its frozen part alone is not.
   */
  readonly settle = (): boolean => {
    const { plan, random } = this;
    this.close();
    plan.measureSpan(true);
    const thorough = this.problem.uses.schedules && random.chance(RUIN.thoroughRate);
    for (let at = 0; at < plan.touched.size; at++) {
      const vehicle = plan.touched.members[at];
      let position = -1;
      while (!plan.pricer.price(plan.routes[vehicle], vehicle, Infinity, thorough)) {
        const { type, size } = plan.routes[vehicle];
        const movable = size - 2 - type.frozen.length;
        if (movable <= 0) return false;
        if (position < 0) position = random.below(movable);
        // A stop at a hub cannot be taken; it goes with its last visit.
        let from = Math.min(position, movable - 1);
        if (!this.takeDependants(vehicle))
          while (!this.takeAt(vehicle, type.frozen.length + 1 + from)) from = (from + 1) % movable;
        this.close();
      }
    }
    for (let at = 0; at < this.loosened.size; at++) plan.routes[this.loosened.members[at]].scheduled = false;
    return true;
  };

  /** Takes the shipments that a rule would not let into the route as it now is. */
  private readonly takeDependants = (vehicle: number): boolean => {
    const route = this.plan.routes[vehicle];
    const before = this.pool.length;
    for (const rule of this.plan.pricer.rules) {
      if (!rule.dependsOnOthers) continue;
      for (let position = route.type.frozen.length + 1; position < route.size - 1; position++) {
        if (rule.entryCost?.(route, route.nodes[position]) === Infinity) this.takeAt(vehicle, position);
      }
    }
    return this.pool.length > before;
  };
}
