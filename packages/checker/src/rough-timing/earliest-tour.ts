import { type Itinerary, inTraffic, type Tour } from "../model/itinerary.js";
import type { FrozenRoute, TimedBreak } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { nextOpening, seconds } from "../model/time.js";
import { drivingSeconds } from "../model/traffic.js";

/** When a break may start, and how long it is to last. */
export interface BreakSlot {
  readonly earliest: number;
  readonly latest: number;
  readonly duration: number;
}

/**
 * Drives a route as early as possible, late where it has to be. Frozen times are kept come what may.
 * `notBefore` has a time for the vehicle's start, each stop and the vehicle's end.
 */
export function earliestTour(
  problem: Problem,
  itinerary: Itinerary,
  notBefore: readonly number[],
  slots: readonly BreakSlot[],
  frozen: FrozenRoute | undefined,
): Tour {
  const { stops, legs, services } = itinerary;
  const { startTimeWindows, endTimeWindows, breakRule } = problem.model.vehicles[itinerary.vehicle];
  const frequencies = (breakRule?.frequencyConstraints ?? []).map((constraint) => ({
    minBreak: seconds(constraint.minBreakDuration),
    maxStretch: seconds(constraint.maxInterBreakDuration),
  }));
  const breaks: TimedBreak[] = [];
  let rested = -Infinity;
  const rest = (start: number): void => {
    const { duration } = slots[breaks.length];
    breaks.push({ start, duration });
    rested = start + duration;
  };

  let start = frozen?.start ?? nextOpening(startTimeWindows, Math.max(problem.globalStart, notBefore[0]));
  for (const { earliest, latest, duration } of slots) {
    const begin = Math.max(earliest, rested);
    const fitsBefore = frequencies.length === 0 && begin + duration <= start;
    if (!fitsBefore && latest >= start) break;
    rest(begin);
    start = frozen?.start ?? nextOpening(startTimeWindows, Math.max(start, rested));
  }

  const dueAt = ({ latest, duration }: BreakSlot): number =>
    frequencies.reduce((due, { minBreak, maxStretch }) => {
      const last = breaks.findLast((pause) => pause.duration >= minBreak && pause.start >= start);
      return duration < minBreak ? due : Math.min(due, (last ? last.start + last.duration : start) + maxStretch);
    }, latest);
  let free = start;
  const times = legs.map(({ seconds: travel, delay, drivable }, position) => {
    const stop = stops.at(position);
    const windows = stop ? problem.visit(stop).timeWindows : endTimeWindows;
    const fixed = stop ? frozen?.times[position] : frozen?.end;
    const service = services[position] ?? 0;
    const since = free;
    let travelLeft = travel;
    for (;;) {
      if (drivable && problem.task.travel.traffic) {
        const paused = breaks.reduce((sum, pause) => sum + (pause.start >= since ? pause.duration : 0), 0);
        const driving = drivingSeconds(problem, itinerary.vehicle, [stops[position - 1], stop], since, breaks);
        travelLeft = driving < Infinity ? Math.max(0, since + driving + paused - free) : 0;
      }
      const arrival = fixed ?? nextOpening(windows, Math.max(free + travelLeft + delay, notBefore[position + 1]));
      const slot = slots.at(breaks.length);
      if (slot) {
        // A break that may not start in time for a frequency constraint is no reason to hold up the visits before it.
        const due = Math.max(dueAt(slot), slot.earliest);
        // Under a frequency constraint a break is worth most when taken late.
        const wished = frequencies.length > 0 ? Math.max(free + travelLeft, arrival - delay - slot.duration) : free;
        const begin = Math.max(slot.earliest, free, Math.min(due, wished));
        const travelAfter = Math.max(0, travelLeft - (begin - free));
        const costless = frequencies.length === 0 && begin + slot.duration + travelAfter + delay <= arrival;
        if (costless || arrival + service > due) {
          rest(begin);
          [free, travelLeft] = [rested, travelAfter];
          continue;
        }
      }
      free = arrival + service;
      return arrival;
    }
  });
  const end = times.pop() ?? start;
  for (const { earliest } of slots.slice(breaks.length)) rest(Math.max(earliest, rested, end));
  return inTraffic(problem, { ...itinerary, start, end, times, breaks });
}
