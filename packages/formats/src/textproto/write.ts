import { create, type DescMessage, isMessage, type Message } from "@bufbuild/protobuf";
import { toText } from "@bufbuild/protobuf/txtpb";
import type { Duration } from "@bufbuild/protobuf/wkt";
import {
  OptimizeToursRequestSchema,
  type ShipmentModel_DurationDistanceMatrix_Row as Row,
  ShipmentModel_DurationDistanceMatrix_RowSchema as RowSchema,
} from "@tourwright/proto";

/**
 * As `toText`, but a request's matrix rows are written as lists. `toText` takes four lines a cell, which hides the
 * matrix's shape and, at 3,000 places, is more than a string can hold.
 */
export function writeTextproto(schema: DescMessage, message: Message): string {
  if (!isMessage(message, OptimizeToursRequestSchema) || !message.model) return toText(schema, message);
  const matrices = message.model.durationDistanceMatrices;
  const blank = create(RowSchema);
  const durationDistanceMatrices = matrices.map((matrix) => ({ ...matrix, rows: matrix.rows.map(() => blank) }));
  const frame = toText(OptimizeToursRequestSchema, {
    ...message,
    model: { ...message.model, durationDistanceMatrices },
  });
  const rows = matrices.flatMap((matrix) => matrix.rows);
  let next = 0;
  return frame.replace(/\n( +)rows: \{\}/g, (_, indent: string) => rowText(rows[next++], `\n${indent}`));
}

function rowText({ durations, meters }: Row, newLine: string): string {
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
