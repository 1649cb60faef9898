import type { Fleet } from "../compile/problem.js";
import { IndexSet } from "./index-set.js";

/** Which of a subproblem's vehicles serve a shipment, and which stand idle, by type. */
export class FleetUsage {
  readonly active: IndexSet;
  /** The types that have an idle vehicle. */
  readonly idleTypes: IndexSet;
  maxActive = 0;
  private readonly idle: number[][];

  constructor(private readonly fleet: Fleet) {
    this.active = new IndexSet(fleet.typeOf.length);
    this.idleTypes = new IndexSet(fleet.types.length);
    this.idle = fleet.types.map(() => []);
  }

  get canOpen(): boolean {
    return this.active.size < this.maxActive && this.idleTypes.size > 0;
  }

  readonly reset = (vehicles: readonly number[], maxActive: number): void => {
    this.maxActive = maxActive;
    this.active.clear();
    for (const type of this.idleTypes.toArray()) this.idle[type].length = 0;
    this.idleTypes.clear();
    for (let at = vehicles.length - 1; at >= 0; at--) this.park(vehicles[at]);
  };

  readonly idleVehicle = (type: number): number => {
    return this.idle[type][this.idle[type].length - 1];
  };

  readonly setActive = (vehicle: number, active: boolean): void => {
    if (active === this.active.has(vehicle)) return;
    if (!active) {
      this.active.delete(vehicle);
      this.park(vehicle);
      return;
    }
    this.active.add(vehicle);
    const type = this.fleet.typeOf[vehicle];
    const idle = this.idle[type];
    idle[idle.lastIndexOf(vehicle)] = idle[idle.length - 1];
    idle.pop();
    if (idle.length === 0) this.idleTypes.delete(type);
  };

  private readonly park = (vehicle: number): void => {
    this.idle[this.fleet.typeOf[vehicle]].push(vehicle);
    this.idleTypes.add(this.fleet.typeOf[vehicle]);
  };
}
