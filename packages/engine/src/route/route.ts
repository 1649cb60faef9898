import { columns, NO_DOUBLES } from "../compile/columns.js";
import type { Problem, VehicleType } from "../compile/problem.js";
import { LoadSummary } from "../rules/load-summary.js";
import type { RouteView } from "../rules/route-view.js";
import { TimeSummary } from "../rules/time-summary.js";
import { TripSummary } from "../rules/trip-summary.js";

/** An order of stops with its legs, totals and summaries. Routes are reused, so arrays may be longer than `size`. */
export class Route implements RouteView {
  size = 0;
  nodes = new Int32Array(0);
  legCost = NO_DOUBLES;
  legMeters = NO_DOUBLES;
  legSeconds = NO_DOUBLES;
  legSpan = NO_DOUBLES;

  /** The costs of legs and visits: what is a plain sum. */
  summedCost = 0.5;
  meters = 0.5;
  travel = 0.5;
  work = 0.5;
  readonly net: Float64Array;
  /** Everything but the global duration. Set by the pricer. */
  cost = 0.5;

  overload = 0.5;
  /** What is left of the capacity for the key load type; see `Capacity`. */
  keyRoom = 0.5;

  scheduled = false;
  times = NO_DOUBLES;
  readonly breakGaps: Int32Array;
  readonly breakTimes: Float64Array;

  readonly hubStops: TripSummary;
  timeSummaryIsFresh = false;
  readonly timeSummary = new TimeSummary();
  loadDetail: "stale" | "peaks" | "positions" = "stale";
  readonly load: LoadSummary;

  constructor(
    public type: VehicleType,
    problem: Problem,
    mostBreaks: number,
  ) {
    this.net = new Float64Array(problem.loads.count);
    this.breakGaps = new Int32Array(mostBreaks);
    this.breakTimes = new Float64Array(2 * mostBreaks);
    this.hubStops = new TripSummary(problem.loads.count);
    this.load = new LoadSummary(problem.loads.mixed.length);
  }

  get isEmpty(): boolean {
    return this.size === 2;
  }

  get startTime(): number {
    return this.times[0];
  }

  get endTime(): number {
    return this.times[this.size - 1];
  }

  reserve(size: number): void {
    if (size > this.nodes.length) this.grow(size + 8 + (size >> 1));
  }

  private grow(room: number): void {
    const nodes = new Int32Array(room);
    nodes.set(this.nodes);
    this.nodes = nodes;
    [this.legCost, this.legMeters, this.legSeconds, this.legSpan, this.times] = columns(5, room).map((column, at) => {
      column.set([this.legCost, this.legMeters, this.legSeconds, this.legSpan, this.times][at]);
      return column;
    });
  }

  markEdited(): void {
    this.scheduled = false;
    this.timeSummaryIsFresh = false;
    this.loadDetail = "stale";
  }
}
