import { create, type DescMessage, isMessage, type Message } from "@bufbuild/protobuf";
import { toText } from "@bufbuild/protobuf/txtpb";
import type { Duration } from "@bufbuild/protobuf/wkt";
import {
  OptimizeToursRequestSchema,
  ShipmentModel_DurationDistanceMatrix_RowSchema as RowSchema,
} from "@tourwright/proto";
import { Traffic_Matrix_RowSchema } from "@tourwright/proto/tourwright/v1/extensions_pb";
import type { Cells } from "./matrix-row.js";

/**
 * As `toText`, but a request's matrix rows are written as lists. `toText` takes four lines a cell, which hides the
 * matrix's shape and, at 3,000 places, is more than a string can hold.
 */
export function writeTextproto(schema: DescMessage, message: Message): string {
  if (!isMessage(message, OptimizeToursRequestSchema) || !message.model) return toText(schema, message);
  const { model } = message;
  const rows: Cells[] = [];
  const lifted = <Row extends Cells, Matrix extends { rows: Row[] }>(matrices: Matrix[], blank: Row): Matrix[] =>
    matrices.map((matrix) => {
      for (const row of matrix.rows) rows.push(row);
      return { ...matrix, rows: matrix.rows.map(() => blank) };
    });
  // In the order of the text, which has the model's own matrices first.
  const durationDistanceMatrices = lifted(model.durationDistanceMatrices, create(RowSchema));
  const traffic = model.tourwright?.traffic && {
    ...model.tourwright.traffic,
    periods: model.tourwright.traffic.periods.map((period) => ({
      ...period,
      matrices: lifted(period.matrices, create(Traffic_Matrix_RowSchema)),
    })),
  };
  const frame = toText(OptimizeToursRequestSchema, {
    ...message,
    model: { ...model, durationDistanceMatrices, tourwright: model.tourwright && { ...model.tourwright, traffic } },
  });
  let next = 0;
  return frame.replace(/\n( +)rows: \{\}/g, (_, indent: string) => rowText(rows[next++], `\n${indent}`));
}

function rowText({ durations, meters }: Cells, newLine: string): string {
  const list = (name: string, items: string[]): string =>
    items.length > 0 ? `${newLine}  ${name}: [${items.join(", ")}]` : "";
  return `${newLine}rows: {${list("durations", durations.map(durationText))}${list("meters", meters.map(doubleText))}${newLine}}`;
}

function durationText({ seconds, nanos }: Duration): string {
  return nanos === 0 ? `{ seconds: ${seconds} }` : `{ seconds: ${seconds} nanos: ${nanos} }`;
}

function doubleText(value: number): string {
  return Number.isFinite(value) ? String(value) : String(value).toLowerCase();
}
