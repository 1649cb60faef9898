import { create } from "@bufbuild/protobuf";
import type { ShipmentModel } from "@tourwright/proto";
import {
  ModelExtensionsSchema,
  type Traffic_Matrix,
  Traffic_MatrixSchema,
  Traffic_PeriodSchema,
  TrafficSchema,
} from "@tourwright/proto/tourwright/v1/extensions_pb";
import { TravelRequestError } from "../errors.js";
import { findingAt } from "../findings.js";
import type { Travel } from "../travel.js";
import { MAX_PERIODS } from "./table-periods.js";
import { globalSpan, periodSeconds } from "./traffic.js";

/** Stands in for the places of a shipment that no road leads to. */
export const CUT_OFF = -2;
/** A request with more could not be read back. */
const MAX_CELLS = 25_000_000;
/** Each second of a period covers a part of a leg, so one that is closed has to last far longer than the model. */
const CLOSED_SECONDS = 4_000_000_000;

/** The travel's places in the order of the model's matrices. */
export interface Layout {
  readonly sources: readonly number[];
  readonly targets: readonly number[];
}

/** Writes the travel's traffic as the periods of a model that has a matrix for each of its profiles. */
export function writePeriods(model: ShipmentModel, travel: Travel, layout: Layout): void {
  if (!travel.traffic) return;
  const { starts, profiles } = travel.traffic;
  const hasTables = profiles.some(({ seconds }) => seconds.some((table) => table));
  if (model.tourwright?.traffic?.periods.length && !hasTables) return;
  const span = globalSpan(model);
  const driven = [...starts.keys()].filter((at) => starts[at] <= span.end && (starts[at + 1] ?? Infinity) > span.start);
  const isPlain = (at: number): boolean =>
    profiles.every(({ multiples, seconds }) => !seconds[at] && multiples[at] === profiles[0].multiples[at]);
  if (driven[0] === 0) driven.shift();
  const cells =
    driven.filter((at) => !isPlain(at)).length * profiles.length * layout.sources.length * layout.targets.length;
  if (cells > MAX_CELLS || driven.length > MAX_PERIODS) {
    const message = `The traffic would take ${driven.length} periods with ${cells} legs, and the limits are ${MAX_PERIODS} and ${MAX_CELLS}. Set an earlier global_end_time, or split the request.`;
    throw new TravelRequestError([findingAt(["consider_road_traffic"], message)]);
  }
  model.tourwright ??= create(ModelExtensionsSchema);
  model.tourwright.traffic ??= create(TrafficSchema);
  model.tourwright.traffic.periods = driven.map((at) => {
    const startTime = { seconds: BigInt(Math.max(starts[at], span.start)) };
    const multiple = profiles[0].multiples[at];
    if (isPlain(at))
      return create(Traffic_PeriodSchema, { startTime, durationMultiple: multiple === 1 ? undefined : multiple });
    const matrices = model.durationDistanceMatrices.map(({ vehicleStartTag }, profile) => {
      const { multiples, seconds } = profiles[profile];
      return matrixOf(vehicleStartTag, layout, (source, target) =>
        periodSeconds(travel.profiles[profile], seconds[at], source, target, multiples[at]),
      );
    });
    return create(Traffic_PeriodSchema, { startTime, matrices });
  });
}

function matrixOf(
  vehicleStartTag: string,
  { sources, targets }: Layout,
  secondsOf: (source: number, target: number) => number,
): Traffic_Matrix {
  const rows = sources.map((source) => ({
    durations: targets.map((target) => {
      const seconds = source === CUT_OFF || target === CUT_OFF ? Infinity : secondsOf(source, target);
      return {
        $typeName: "google.protobuf.Duration" as const,
        seconds: BigInt(Math.min(seconds, CLOSED_SECONDS)),
        nanos: 0,
      };
    }),
  }));
  return create(Traffic_MatrixSchema, { vehicleStartTag, rows });
}
