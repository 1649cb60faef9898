import type { ShipmentModel } from "@tourwright/proto";
import { wholeSeconds } from "@tourwright/proto/internal";
import type { Traffic_Matrix, Traffic_Period } from "@tourwright/proto/tourwright/v1/extensions_pb";
import { sharedSingles } from "../shared-arrays.js";
import type { Period } from "./traffic.js";

/** The periods that a valid model lists itself. They apply to every profile. */
export function requestPeriods(model: ShipmentModel, profileCount: number): Period[] {
  return (model.tourwright?.traffic?.periods ?? []).map((period) => {
    const { durationMultiple = 1, matrices } = period;
    const tables = matrices.map(secondsOf);
    return {
      start: startOf(period),
      multiples: new Array<number>(profileCount).fill(durationMultiple),
      seconds: model.durationDistanceMatrices.map(
        (own) => tables[matrices.findIndex(({ vehicleStartTag: tag }) => tag === "" || tag === own.vehicleStartTag)],
      ),
    };
  });
}

export function startOf({ startTime }: Traffic_Period): number {
  return startTime ? wholeSeconds(startTime) : 0;
}

function secondsOf({ rows }: Traffic_Matrix): Float32Array {
  const targetCount = rows[0].durations.length;
  const seconds = sharedSingles(rows.length * targetCount);
  rows.forEach(({ durations }, source) => {
    for (let target = 0; target < targetCount; target++)
      seconds[source * targetCount + target] = wholeSeconds(durations[target]);
  });
  return seconds;
}
