import { columns, NO_DOUBLES } from "../compile/columns.js";
import type { HubStopTimes } from "../timing/sequence.js";

const NO_POSITIONS = new Int32Array(0);

/** A route's stops at hubs, which cut it into trips, and what it carries to and from them. */
export class TripSummary implements HubStopTimes {
  count = 0;
  positions = NO_POSITIONS;
  service = NO_DOUBLES;
  opens = NO_DOUBLES;
  closes = NO_DOUBLES;
  /** At `loadType * route.size + leg`: the tethered goods aboard. */
  carried = NO_DOUBLES;
  /** The costs of the visit requests that the stops stand for. */
  cost = 0.5;
  /** The trips' part of the route's overload. */
  overload = 0.5;

  constructor() {
    this.cost = this.overload = 0;
  }

  reserve(size: number, loadTypes: number): void {
    if (size <= this.positions.length) return;
    const room = size + 8 + (size >> 1);
    this.positions = new Int32Array(room);
    [this.service, this.opens, this.closes] = columns(3, room);
    this.carried = new Float64Array(room * loadTypes);
  }
}

export function carriedOn({ count, carried }: TripSummary, size: number, load: number, leg: number): number {
  return count === 0 ? 0 : carried[load * size + leg];
}
