import type { Tour } from "./itinerary.js";

/** How the time of one transition is spent. */
export interface Gap {
  readonly from: number;
  readonly until: number;
  readonly rest: number;
  /** Negative if travel, breaks and delay do not fit. */
  readonly wait: number;
}

export interface Timeline {
  readonly gaps: readonly Gap[];
  /** The breaks that overlap a visit, a delay, or the vehicle's start or end. */
  readonly strayBreaks: readonly number[];
}

export function timelineOf({ start, end, times, services, legs, breaks }: Tour): Timeline {
  const unplaced = new Set<number>();
  breaks.forEach((pause, index) => {
    if (pause.start < end && pause.start + pause.duration > start) unplaced.add(index);
  });
  const gaps = legs.map((leg, position): Gap => {
    const from = position === 0 ? start : times[position - 1] + services[position - 1];
    const until = position < times.length ? times[position] : end;
    let rest = 0;
    for (const index of unplaced) {
      const pause = breaks[index];
      if (pause.start < from || pause.start + pause.duration > until - leg.delay) continue;
      rest += pause.duration;
      unplaced.delete(index);
    }
    return { from, until, rest, wait: until - from - leg.seconds - leg.delay - rest };
  });
  return { gaps, strayBreaks: [...unplaced] };
}
