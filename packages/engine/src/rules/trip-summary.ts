import { columns, NO_DOUBLES } from "../compile/columns.js";
import type { HubStopTimes } from "../timing/sequence.js";

const NO_POSITIONS = new Int32Array(0);

/** A route's stops at hubs, and what it carries to and from them. They cut it into trips, one more than there are stops. */
export class TripSummary implements HubStopTimes {
  count = 0;
  positions = NO_POSITIONS;
  service = NO_DOUBLES;
  opens = NO_DOUBLES;
  finishBy = NO_DOUBLES;
  /** At `leg * loadTypes + type`: the tethered goods aboard. */
  carried = NO_DOUBLES;
  /** At `trip * loadTypes + type`: the most of that. */
  peaks = NO_DOUBLES;
  /** The costs of the visit requests that the stops stand for. */
  cost = 0.5;
  /** The trips' part of the route's overload. */
  overload = 0.5;

  constructor(readonly loadTypes: number) {
    this.cost = this.overload = 0;
  }

  /** True if it had the room, and so still holds what it did. */
  reserve(size: number, stops: number): boolean {
    const hadRoom = size * this.loadTypes <= this.carried.length && stops < this.positions.length;
    if (hadRoom) return true;
    const room = 2 * stops + 2;
    this.positions = new Int32Array(room);
    [this.service, this.opens, this.finishBy] = columns(3, room);
    this.peaks = new Float64Array(room * this.loadTypes);
    this.carried = new Float64Array((size + 8 + (size >> 1)) * this.loadTypes);
    return false;
  }
}

export function carriedOn({ count, carried, loadTypes }: TripSummary, load: number, leg: number): number {
  return count === 0 ? 0 : carried[leg * loadTypes + load];
}

/** How many stops at hubs there are up to this position. */
export function tripAt({ count, positions }: TripSummary, position: number): number {
  let trip = 0;
  while (trip < count && positions[trip] <= position) trip++;
  return trip;
}
