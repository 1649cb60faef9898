import { toJson } from "@bufbuild/protobuf";
import { ShipmentModelSchema } from "@tourwright/proto";
import { type CsvOptions, importSheets, openSheets, type Sheet } from "../internal.js";

export const csvFile = (name: string, text: string, kind?: Sheet["kind"]) => ({
  name,
  bytes: new TextEncoder().encode(text),
  kind,
});

/** The import with its model as plain JSON, in UTC on 4 May 2026 unless the options say otherwise. */
export function importedSheets(sheets: Sheet[], options?: CsvOptions) {
  const { request, ...rest } = importSheets(sheets, { timezone: "UTC", date: "2026-05-04", ...options });
  // biome-ignore lint/suspicious/noExplicitAny: the tests look into plain JSON
  const model: any = request.model && toJson(ShipmentModelSchema, request.model);
  const errors = rest.faults.filter(({ severity }) => severity === "error");
  const assumed = rest.assumptions.filter(({ topic }) => topic !== "field");
  return { ...rest, ...model, request, sheets, errors, assumed, messages: errors.map(({ message }) => message) };
}

export async function importedCsv(orders: string, fleet = "lat,lng\n1,2", options?: CsvOptions) {
  const files = [csvFile("orders.csv", orders, "shipments"), csvFile("fleet.csv", fleet, "vehicles")];
  return importedSheets((await openSheets(files, options)).sheets, options);
}
