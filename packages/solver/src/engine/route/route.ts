import type { Problem, VehicleType } from "../compile/problem.js";

const NO_DOUBLES = new Float64Array(0);

/**
 * An order of stops with its legs and totals. Position 0 is the vehicle's start and `size - 1` its end;
 * leg or gap `p` runs from position `p` to `p + 1`. Routes are reused, so arrays may be longer than `size`.
 */
export class Route {
  size = 0;
  nodes = new Int32Array(0);
  legCost = NO_DOUBLES;
  legMeters = NO_DOUBLES;
  legSeconds = NO_DOUBLES;
  /** From the start of one stop to the earliest start of the next: service, travel and delay. */
  legSpan = NO_DOUBLES;

  /** The costs of legs and visits: what is a plain sum. */
  summedCost = 0.5;
  meters = 0.5;
  travel = 0.5;
  /** The duration without waiting and breaks. */
  work = 0.5;
  /** By load type: picked up less delivered. */
  readonly net: Float64Array;
  /** Everything but the global duration. Set by the pricer. */
  cost = 0.5;

  /** How far the loads are over the capacities, while the search may overload at a price, which `cost` includes. */
  overload = 0.5;
  /** What is left of the capacity for the key load type; see `Capacity`. */
  keyRoom = 0.5;

  /** Whether the schedule below is set; only models that need schedules have them. */
  scheduled = false;
  times = NO_DOUBLES;
  /** The gap of each break: -1 before the start, `size - 1` after the end. After an edit, a guess for the timer. */
  readonly breakGaps: Int32Array;
  /** When each break begins and ends. */
  readonly breakTimes: Float64Array;

  /** Summaries are worked out when first needed. An edit only marks them stale. */
  clockIsFresh = false;
  readonly clock = new ClockSummary();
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
    this.clockIsFresh = false;
    this.loadDetail = "stale";
  }
}

/** Prefix and suffix times by position (Vidal et al. 2013), which price an insertion in constant time. */
export class ClockSummary {
  /** The earliest departure. */
  ready = NO_DOUBLES;
  /** The latest start that keeps the rest of the route on time. */
  due = NO_DOUBLES;
  /** Work from the vehicle's start to this stop's start, and to its departure. */
  reached = NO_DOUBLES;
  worked = NO_DOUBLES;
  /** The latest vehicle start that keeps the stops up to here on time. */
  startBy = NO_DOUBLES;
  /** The earliest vehicle end that the windows from here on allow. */
  endFrom = NO_DOUBLES;
  /** By gap: how much longer it may take before a ride across it is over its limit. */
  rideSlack = NO_DOUBLES;
  /** `ready` and `due` if soft windows were kept too, and the price per second of not keeping them. */
  softReady = NO_DOUBLES;
  softReadyRate = NO_DOUBLES;
  softDue = NO_DOUBLES;
  softDueRate = NO_DOUBLES;
  /** The least duration that the hard windows allow. */
  duration = 0.5;
  /** Breaks that cannot fall outside the route, whatever is added to it. */
  rest = 0.5;
  onTime = false;

  reserve(size: number): void {
    if (size <= this.ready.length) return;
    [
      this.ready,
      this.due,
      this.reached,
      this.worked,
      this.startBy,
      this.endFrom,
      this.rideSlack,
      this.softReady,
      this.softReadyRate,
      this.softDue,
      this.softDueRate,
    ] = columns(11, size + 8 + (size >> 1));
  }
}

/** For each load type that goes up and down: its level on each leg, counted from a start of zero. */
export class LoadSummary {
  readonly lowest: Float64Array;
  readonly highest: Float64Array;
  /** What has to be aboard at the start when deliveries are kept apart from returns. */
  readonly preload: Float64Array;
  /** These are indexed by `mixedType * route.size + leg`. */
  level = NO_DOUBLES;
  lowestUpTo = NO_DOUBLES;
  highestUpTo = NO_DOUBLES;
  lowestFrom = NO_DOUBLES;
  highestFrom = NO_DOUBLES;

  constructor(mixedCount: number) {
    [this.lowest, this.highest, this.preload] = mixedCount > 0 ? columns(3, mixedCount) : Array(3).fill(NO_DOUBLES);
  }

  reserve(size: number): void {
    if (size <= this.level.length) return;
    [this.level, this.lowestUpTo, this.highestUpTo, this.lowestFrom, this.highestFrom] = columns(5, 2 * size);
  }
}

/** Arrays that lie side by side in memory. */
export function columns(count: number, length: number): Float64Array<ArrayBuffer>[] {
  const buffer = new ArrayBuffer(8 * count * length);
  return Array.from({ length: count }, (_, column) => new Float64Array(buffer, 8 * column * length, length));
}
