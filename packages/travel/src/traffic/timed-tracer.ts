import type { ShipmentRoute_Transition } from "@tourwright/proto";
import { wholeSeconds } from "@tourwright/proto/internal";
import type { Place, Point, RoadEngine, RoadProfile } from "../road-engine.js";
import { type Timetable, weighingsOf } from "./timetable.js";

/** How many weighings our own router keeps. */
const KEPT_WEIGHINGS = 8;

type TimedTracer = (
  from: Place,
  to: Place,
  timetable: Timetable,
  transition?: ShipmentRoute_Transition,
) => Promise<Point[] | undefined>;

/**
 * Draws a leg as in the period in which most of it is driven. Legs that are asked for together are drawn profile by
 * profile, since an engine may have to weigh its map again for each.
 */
export function timedTracer(roads: RoadEngine, signal: AbortSignal): TimedTracer {
  const turns = new Map<RoadProfile, { begun: Promise<unknown>; traces: Promise<unknown>[] }>();
  function inTurn(from: Place, to: Place, profile: RoadProfile): Promise<Point[] | undefined> {
    let turn = turns.get(profile);
    if (!turn) {
      const before = [...turns.values()].at(-1);
      turn = { begun: before?.begun.then(() => Promise.allSettled(before.traces)) ?? Promise.resolve(), traces: [] };
      turns.set(profile, turn);
    }
    const trace = turn.begun.then(() => (signal.aborted ? undefined : roads.trace(from, to, profile, signal)));
    turn.traces.push(trace);
    return trace;
  }
  return async (from, to, timetable, transition) => {
    for (const profile of profilesDuring(timetable, transition)) {
      const shape = await inTurn(from, to, profile);
      if (shape) return shape;
    }
    return undefined;
  };
}

/** The longest first. The others are for a leg that is closed in it. */
function profilesDuring({ phases, usual }: Timetable, transition?: ShipmentRoute_Transition): Set<RoadProfile> {
  if (!transition?.startTime) return new Set([usual]);
  const start = wholeSeconds(transition.startTime);
  const end = start + Math.max(1, transition.travelDuration ? wholeSeconds(transition.travelDuration) : 0);
  const shares = phases
    .map(({ start: from, source: { profile } }, at) => ({
      profile,
      seconds: Math.min(end, phases[at + 1]?.start ?? end) - Math.max(start, from),
    }))
    .filter(({ seconds }) => seconds > 0)
    .sort((a, b) => b.seconds - a.seconds);
  return new Set([...shares.map(({ profile }) => profile), usual]);
}

/** Weighings that were not kept are done again for the polylines, in about the time that the legs took since `started`. */
export function reweighingSeconds(timetables: readonly Timetable[], roads: RoadEngine, started: number): number {
  const weighings = timetables.reduce((sum, timetable) => sum + weighingsOf(timetable), 0);
  return roads.secondsInTraffic && weighings > KEPT_WEIGHINGS ? (performance.now() - started) / 1000 : 0;
}
