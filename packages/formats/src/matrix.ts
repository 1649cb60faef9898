import { create } from "@bufbuild/protobuf";
import { type Duration, DurationSchema } from "@bufbuild/protobuf/wkt";
import {
  type ShipmentModel_DurationDistanceMatrix,
  ShipmentModel_DurationDistanceMatrix_RowSchema,
  ShipmentModel_DurationDistanceMatrixSchema,
} from "@tourwright/proto";
import { seconds } from "./imported.js";

/** Equal durations share one message: a message for each of millions of cells would take ten times the memory. */
export function matrixOf(
  durations: readonly number[][],
  meters?: readonly number[][],
): ShipmentModel_DurationDistanceMatrix {
  const known = new Map<number, Duration>();
  const durationOf = (count: number): Duration => {
    let duration = known.get(count);
    if (!duration) {
      duration = create(DurationSchema, seconds(count));
      known.set(count, duration);
    }
    return duration;
  };
  const rows = durations.map((counts, index) =>
    Object.assign(create(ShipmentModel_DurationDistanceMatrix_RowSchema), {
      durations: counts.map(durationOf),
      meters: meters?.[index] ?? [],
    }),
  );
  return create(ShipmentModel_DurationDistanceMatrixSchema, { rows });
}
