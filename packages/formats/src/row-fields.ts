// A model's matrices and those of its periods of traffic have rows of two types, which are laid out alike.
import type { DescField, DescMessage } from "@bufbuild/protobuf";
import { ShipmentModel_DurationDistanceMatrix_RowSchema as ModelRow } from "@tourwright/proto";
import { Traffic_Matrix_RowSchema as PeriodRow } from "@tourwright/proto/tourwright/v1/extensions_pb";

const { durations: MODEL_DURATIONS, meters: MODEL_METERS } = ModelRow.field;
const { durations: PERIOD_DURATIONS, meters: PERIOD_METERS } = PeriodRow.field;

export function isRow(schema: DescMessage | undefined): schema is DescMessage {
  return schema === ModelRow || schema === PeriodRow;
}

export function isRowDurations(field: DescField): boolean {
  return field === MODEL_DURATIONS || field === PERIOD_DURATIONS;
}

export function isRowMeters(field: DescField): boolean {
  return field === MODEL_METERS || field === PERIOD_METERS;
}
