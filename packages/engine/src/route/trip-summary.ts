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
  handledAt = NO_POSITIONS;
  /** At `leg * loadTypes + type`: the tethered goods aboard. */
  carried = NO_DOUBLES;
  /** The costs of the visit requests that the stops stand for. */
  cost = 0.5;

  constructor(readonly loadTypes: number) {
    this.cost = 0;
  }

  /** For a route of this size. What it held is lost. */
  reserve(size: number): void {
    if (size <= this.positions.length) return;
    const room = size + 8 + (size >> 1);
    [this.positions, this.handledAt] = [new Int32Array(room), new Int32Array(room)];
    [this.service, this.opens, this.finishBy] = columns(3, room);
    this.carried = new Float64Array(room * this.loadTypes);
  }
}
