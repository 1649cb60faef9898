import { columns, NO_DOUBLES } from "../compile/columns.js";

/** Prefix and suffix times by position (Vidal et al. 2013), which price an insertion in constant time. */
export class TimeSummary {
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
  /** At `position * breakLayers + k`: the earliest and the latest start of a stop that has k breaks before it. */
  earliestAfterBreaks = NO_DOUBLES;
  latestAfterBreaks = NO_DOUBLES;
  /** One more than the vehicle's breaks. It is 0 if nothing is known of them, and 1 if only the two below are. */
  breakLayers = 0;
  /** The gaps that the windows leave a single break. */
  firstBreakGap = 0;
  lastBreakGap = 0;
  /** The least duration that the hard windows allow. */
  duration = 0.5;
  /** Breaks that cannot fall outside the route, whatever is added to it. */
  rest = 0.5;
  onTime = false;

  reserveBreaks(cells: number): void {
    if (cells <= this.earliestAfterBreaks.length) return;
    [this.earliestAfterBreaks, this.latestAfterBreaks] = columns(2, 2 * cells + 16);
  }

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
