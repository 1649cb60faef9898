import { create, type MessageInitShape } from "@bufbuild/protobuf";
import {
  type BreakRuleSchema,
  OptimizeToursRequestSchema,
  type Shipment_VisitRequestSchema,
  type ShipmentModelSchema,
  type ShipmentSchema,
  type Vehicle_LoadLimitSchema,
  type VehicleSchema,
} from "@tourwright/proto";
import { fieldPath } from "../field-path.js";
import { type ValidateOptions, validate } from "../validate.js";

type Init<Schema extends Parameters<typeof create>[0]> = Omit<MessageInitShape<Schema>, "$typeName">;
export type Request = Init<typeof OptimizeToursRequestSchema>;
type Model = Init<typeof ShipmentModelSchema>;
type Shipment = Init<typeof ShipmentSchema>;
type Vehicle = Init<typeof VehicleSchema>;
type Visit = Init<typeof Shipment_VisitRequestSchema>;

export const s = (seconds: number, nanos = 0) => ({ seconds: BigInt(seconds), nanos });

export const PARIS = { latitude: 48.86, longitude: 2.35 };
export const VISIT = { arrivalLocation: { latitude: 48.88, longitude: 2.3 } };
export const DELIVERY = { deliveries: [VISIT] };
export const PAIR = { pickups: [VISIT], deliveries: [VISIT] };

/** Each of these changes one part of a valid request, whose global times are 1000 s and 2000 s. */
export const model = (part: Model = {}, request: Request = {}): Request => ({
  model: {
    globalStartTime: s(1000),
    globalEndTime: s(2000),
    shipments: [PAIR, DELIVERY],
    vehicles: [{ startLocation: PARIS }],
    ...part,
  },
  ...request,
});
export const options = (request: Request) => model({}, request);
export const shipment = (part: Shipment) => model({ shipments: [{ ...PAIR, ...part }] });
export const visit = (part: Visit) => shipment({ pickups: [{ ...VISIT, ...part }] });
export const windows = (...timeWindows: NonNullable<Visit["timeWindows"]>) => visit({ timeWindows });
export const vehicle = (part: Vehicle) => model({ vehicles: [part] });
export const loadLimit = (kg: Init<typeof Vehicle_LoadLimitSchema>) => vehicle({ loadLimits: { kg } });
export const breaks = (breakRule: Init<typeof BreakRuleSchema>) => vehicle({ breakRule });

export const ROWS = [
  { durations: [s(0), s(100)], meters: [0, 1000] },
  { durations: [s(100), s(0)], meters: [1000, 0] },
];
export const matrix = (part: Model = {}, request: Request = {}) =>
  model(
    {
      shipments: [{ pickups: [{ tags: ["b"] }] }],
      vehicles: [{ startTags: ["a"], endTags: ["a"] }],
      durationDistanceMatrixSrcTags: ["a", "b"],
      durationDistanceMatrixDstTags: ["a", "b"],
      durationDistanceMatrices: [{ rows: ROWS }],
      ...part,
    },
    request,
  );

export function check(request: Request, validateOptions?: ValidateOptions) {
  return validate(create(OptimizeToursRequestSchema, request), validateOptions);
}

/** Each finding as its name and the path of its first field. */
export function summary(request: Request, validateOptions?: ValidateOptions) {
  const { errors, warnings } = check(request, validateOptions);
  const line = ({ displayName, fields }: (typeof errors)[number]) => `${displayName} ${fieldPath(fields[0])}`;
  return { errors: errors.map(line), warnings: warnings.map(line) };
}
