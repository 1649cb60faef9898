import { create } from "@bufbuild/protobuf";
import { type Problem, timestamp } from "@tourwright/checker/internal";
import { type ForecastPeriod, ForecastPeriodSchema } from "@tourwright/proto/tourwright/v1/plan_pb";

/** The periods of traffic that come from the travel source, which a caller cannot read in the request. */
export function forecastOf({ model, task, globalStart, globalEnd }: Problem): ForecastPeriod[] {
  const { traffic, vehicleProfile } = task.travel;
  if (!traffic || model.tourwright?.traffic?.periods.length) return [];
  return [...traffic.starts].flatMap((from, period) => {
    const [start, end] = [Math.max(from, globalStart), Math.min(traffic.starts[period + 1] ?? Infinity, globalEnd)];
    const effects = traffic.profiles.map(({ multiples, seconds }) => {
      const [durationMultiple, hasOwnTimes] = [multiples[period], seconds[period] !== undefined];
      return durationMultiple !== 1 || hasOwnTimes ? { durationMultiple, hasOwnTimes } : undefined;
    });
    const effect = effects.find(Boolean);
    if (!effect || start >= end) return [];
    return create(ForecastPeriodSchema, {
      startTime: timestamp(start),
      endTime: timestamp(end),
      ...effect,
      sparedVehicleIndices: [...model.vehicles.keys()].filter(
        (vehicle) => !model.vehicles[vehicle].ignore && !effects[vehicleProfile[vehicle]],
      ),
    });
  });
}
