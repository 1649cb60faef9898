import { create } from "@bufbuild/protobuf";
import type { ShipmentModel } from "@tourwright/proto";
import { ModelExtensionsSchema } from "@tourwright/proto/tourwright/v1/extensions_pb";
import type { Dice } from "./dice.js";
import { duration, seconds, timestamp } from "./time.js";

/** A few periods, of which some are faster than without traffic, and some have matrices if the model has. */
export function addTraffic({ model }: { readonly model: ShipmentModel }, dice: Dice): void {
  const [start, end] = [seconds(model.globalStartTime), seconds(model.globalEndTime)];
  const starts = new Set(Array.from({ length: dice.int(1, 6) }, () => dice.int(start - 2, end)));
  const multiples = dice.chance(0.3) ? [0.5, 0.8, 1, 1.3, 2] : [1, 1.2, 1.5, 2, 3];
  const hasMatrices = dice.chance(0.4);
  const matrices = () =>
    model.durationDistanceMatrices.map(({ vehicleStartTag, rows }) => ({
      vehicleStartTag,
      rows: rows.map((row) => ({
        durations: row.durations.map((usual) => duration(Math.round(seconds(usual) * (0.6 + 1.4 * dice.fraction())))),
      })),
    }));
  const periods = [...starts]
    .sort((a, b) => a - b)
    .map((time) => ({
      startTime: timestamp(time),
      durationMultiple: dice.pick(multiples),
      matrices: hasMatrices && dice.chance(0.7) ? matrices() : [],
    }));
  model.tourwright = create(ModelExtensionsSchema, { traffic: { periods } });
}
