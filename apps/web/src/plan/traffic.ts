import type { ShipmentModel } from "@tourwright/proto";
import type { Activity, Span, TrafficEffect, TrafficPeriod } from "./plan.js";

const DEFAULT_GLOBAL_END_SECONDS = 31_536_000;

export function globalSpanOf({ globalStartTime, globalEndTime }: ShipmentModel): Span {
  return {
    start: Number(globalStartTime?.seconds ?? 0),
    end: Number(globalEndTime?.seconds ?? DEFAULT_GLOBAL_END_SECONDS),
  };
}

/** The model's periods that change legs at some time within the span. */
export function periodsWithin(model: ShipmentModel, span: Span): TrafficPeriod[] {
  const periods = model.tourwright?.traffic?.periods ?? [];
  const last = Math.max(span.end, globalSpanOf(model).end);
  return periods.flatMap(({ startTime, durationMultiple: multiple = 1, matrices }, index) => {
    const [start, end] = [Number(startTime?.seconds), Number(periods[index + 1]?.startTime?.seconds ?? last)];
    const hasMatrices = matrices.length > 0;
    const isShown = (multiple !== 1 || hasMatrices) && start < span.end && end > span.start;
    return isShown ? { start, end, multiple, hasMatrices } : [];
  });
}

/** Undefined if none of the driving falls in a period. */
export function effectOf(
  periods: readonly TrafficPeriod[],
  activities: readonly Activity[],
): TrafficEffect | undefined {
  let [secondsInTraffic, added, isKnown] = [0, 0, true];
  for (const drive of activities.filter(({ kind }) => kind === "travel")) {
    for (const { start, end, multiple, hasMatrices } of periods) {
      const driven = Math.min(end, drive.end) - Math.max(start, drive.start);
      if (driven <= 0) continue;
      secondsInTraffic += driven;
      added += driven - driven / multiple;
      isKnown &&= !hasMatrices;
    }
  }
  return secondsInTraffic > 0 ? { secondsInTraffic, addedSeconds: isKnown ? Math.round(added) : undefined } : undefined;
}
