import type { VehicleType } from "../compile/problem.js";

/**
 * An order of stops as the timers read it, with room for their answer. Position 0 is the vehicle's start and `size - 1`
 * its end; leg or gap `p` runs from position `p` to `p + 1`. The arrays may be longer than `size`.
 */
export interface Sequence {
  readonly type: VehicleType;
  readonly size: number;
  readonly nodes: Int32Array;
  readonly legSeconds: Float64Array;
  /** From the start of one stop to the earliest start of the next: service, travel and delay. */
  readonly legSpan: Float64Array;
  /** The duration without waiting and breaks. */
  readonly work: number;

  /** Whether the schedule below is set. */
  scheduled: boolean;
  readonly times: Float64Array;
  readonly startTime: number;
  readonly endTime: number;
  /** The gap of each break: -1 before the start, `size - 1` after the end. After an edit, a guess for the timer. */
  readonly breakGaps: Int32Array;
  /** When each break begins and ends. */
  readonly breakTimes: Float64Array;
}
