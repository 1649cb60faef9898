import { periodSeconds } from "@tourwright/travel/internal";
import type { Stop, TimedBreak } from "./plan.js";
import type { Problem } from "./problem.js";

/** What rounding may leave over of a whole second. */
const NOISE = 1e-6;

/**
 * The whole seconds that a vehicle drives on a leg, if it is free from `since` and stands still in these breaks. Each
 * second covers one part of the leg, out of as many as the whole leg would take in that second's period.
 */
export function drivingSeconds(
  problem: Problem,
  vehicle: number,
  [from, to]: readonly [Stop | undefined, Stop | undefined],
  since: number,
  breaks: readonly TimedBreak[],
): number {
  const { traffic, profiles, vehicleProfile } = problem.task.travel;
  if (!traffic) return problem.travelSeconds(vehicle, from, to);
  const profile = vehicleProfile[vehicle];
  const { multiples, seconds } = traffic.profiles[profile];
  const own = problem.model.vehicles[vehicle].travelDurationMultiple ?? 1;
  const [source, target] = [problem.source(vehicle, from), problem.target(vehicle, to)];
  const pauses = breaks.filter(({ start, duration }) => start + duration > since).sort((a, b) => a.start - b.start);
  let period = traffic.starts.findLastIndex((start) => start <= since);
  for (let now = since, left = 1, driven = 0; ; ) {
    for (; pauses.length > 0 && pauses[0].start <= now; pauses.shift())
      now = Math.max(now, pauses[0].start + pauses[0].duration);
    while (traffic.starts[period + 1] <= now) period++;
    const length = periodSeconds(profiles[profile], seconds[period], source, target, own) * multiples[period];
    const until = Math.min(traffic.starts[period + 1] ?? Infinity, pauses[0]?.start ?? Infinity);
    if (left * length <= until - now + NOISE) return Math.max(0, Math.ceil(driven + left * length - NOISE));
    left -= (until - now) / length;
    driven += until - now;
    now = until;
  }
}
