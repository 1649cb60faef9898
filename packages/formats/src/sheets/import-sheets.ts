import { create } from "@bufbuild/protobuf";
import { type OptimizeToursRequest, OptimizeToursRequestSchema, ShipmentModelSchema } from "@tourwright/proto";
import type { ShipmentInit, VehicleInit } from "../imported.js";
import { LIMITS, overLimit } from "../limits.js";
import { Addresses } from "./addresses.js";
import { writtenTime } from "./clock.js";
import { type Load, LoadTypes } from "./loads.js";
import { Numbers } from "./numbers.js";
import { RowReader } from "./row-reader.js";
import { shipmentOf, vehiclesOf } from "./rows.js";
import type { CellFault, Contact, CsvOptions, Depots, Kind, Sheet } from "./sheet.js";
import { setSpan } from "./span.js";
import { BadCell, doubt, quoted, type Remarks, type Table, tableOf } from "./table.js";
import { Times } from "./times.js";
import { checkDay, checkZone } from "./zone.js";

export interface ImportedSheets {
  /** Where a cell has an error, its value is unset. */
  request: OptimizeToursRequest;
  faults: CellFault[];
  warnings: string[];
  /** The row of each shipment and each vehicle. */
  origins: Record<Kind, { sheet: number; row: number }[]>;
  /** By shipment. */
  contacts: Contact[];
  /** By vehicle. */
  depots: Depots[];
}

/** Few stops take less than this many seconds, and few take more than this many minutes. */
const LIKELY_MINUTES = 90;

/** Makes one request of sheets of shipments and of vehicles. Only a bad option throws. */
export function importSheets(sheets: readonly Sheet[], options: CsvOptions = {}): ImportedSheets {
  const timezone = options.timezone === undefined ? undefined : checkZone(options.timezone);
  const day = options.date === undefined ? undefined : checkDay(options.date);
  const remarks: Remarks = { faults: [], warnings: [] };
  const { faults, warnings } = remarks;
  const tables = tablesOf(sheets, remarks);
  const loadTypes = new LoadTypes(tables, warnings);
  const times = new Times(tables, timezone, day, warnings);
  const addresses = new Addresses(options.findAddress, faults);
  const origins: ImportedSheets["origins"] = { shipments: [], vehicles: [] };
  const contacts: Contact[] = [];

  /** Loads are left for later, when their scale is known. */
  const readAll = <T>(kind: Kind, read: (row: RowReader) => T[]): { item: T; loads: Load[]; row: RowReader }[] =>
    tables
      .filter(({ sheet }) => sheet.kind === kind)
      .flatMap((table) => {
        const readers = { numbers: new Numbers(table), times, loadTypes, addresses, faults };
        faults.push(...doubtsAbout(table));
        return table.rows.flatMap((cells) => {
          const row = new RowReader(cells, readers);
          const [items, loads] = [read(row), row.loads()];
          for (const _ of items) origins[kind].push({ sheet: table.index, row: cells.index });
          return items.map((item) => ({ item, loads, row }));
        });
      });
  const scaled = <T>(loads: Load[], row: RowReader, entry: (amount: bigint) => T): Record<string, T> =>
    Object.fromEntries(
      loads.flatMap((load) => {
        const [type, amount] = loadTypes.scaled(load) ?? [];
        if (amount === undefined) row.refuse(`the load ${load.amount} is too large; use a larger unit`);
        return amount === undefined ? [] : [[type, entry(amount)]];
      }),
    );
  const hasSenders = sheets.some(({ fields }) => fields.includes("pickupPhone"));
  const orders = readAll("shipments", (row) => {
    const [phone, note] = [row.text("phone"), row.text("note")];
    const pickupPhone = row.text("pickupPhone") ?? "";
    contacts.push({ ...(phone && { phone }), ...(hasSenders && { pickupPhone }), ...(note && { note }) });
    return [shipmentOf(row)];
  });
  const fleet = readAll("vehicles", (row) => vehiclesOf(row, LIMITS.vehicles - origins.vehicles.length));
  const shipments = orders.map(
    ({ item, loads, row }): ShipmentInit => ({ ...item, loadDemands: scaled(loads, row, (amount) => ({ amount })) }),
  );
  const vehicles = fleet.map(
    ({ item, loads, row }): VehicleInit => ({
      ...item.vehicle,
      loadLimits: scaled(loads, row, (maxLoad) => ({ maxLoad })),
    }),
  );

  if (shipments.length === 0) warnings.push("no row describes a shipment");
  if (vehicles.length === 0) warnings.push("no row describes a vehicle; vehicles go in a sheet of their own");
  const model = create(ShipmentModelSchema, { shipments, vehicles });
  setSpan(model, timezone ?? "UTC", warnings);
  // A row's date serves several of its times, and each would report it.
  const distinct = new Map(faults.map((fault) => [JSON.stringify(fault), fault]));
  const request = create(OptimizeToursRequestSchema, { model });
  return {
    request,
    faults: [...distinct.values()],
    warnings,
    origins,
    contacts,
    depots: fleet.map(({ item }) => item.depots),
  };
}

function tablesOf(sheets: readonly Sheet[], remarks: Remarks): Table[] {
  const counts: Record<Kind, number> = { shipments: 0, vehicles: 0 };
  return sheets.flatMap((sheet, index) => {
    counts[sheet.kind] += sheet.rows.length;
    if (counts[sheet.kind] <= LIMITS[sheet.kind]) return [tableOf(sheet, index, remarks)];
    remarks.faults.push(new BadCell({ sheet: index }, overLimit(sheet.kind)).fault);
    return [];
  });
}

/** Columns that are read as they are written, though something else may be meant. */
function doubtsAbout({ index, rows }: Table): CellFault[] {
  const doubts: CellFault[] = [];
  for (const slot of ["duration", "pickupduration", "breakduration"]) {
    const bare = rows
      .flatMap(({ cells }) => cells.get(slot) ?? [])
      .filter(({ text, column }) => column.unit === undefined && /^\d+([.,]\d\d?)?$/.test(text) && /[1-9]/.test(text));
    const small = bare.filter(({ text }) => Number.parseFloat(text) <= LIKELY_MINUTES);
    if (small.length * 2 <= bare.length) continue;
    const message = `${quoted(small[0])} is read as seconds; if the column is in minutes, add "(min)" to its heading`;
    doubts.push(doubt({ sheet: index, column: small[0].place.column }, message));
  }
  for (const slot of ["date", "pickupdate"]) {
    const dates = new Map(rows.flatMap(({ cells }) => cells.get(slot) ?? []).map((cell) => [cell.text, cell]));
    const timed = [...dates.values()].find(({ text }) => {
      const { date, clock } = writtenTime(text) ?? {};
      return date && clock && (clock.hour % (clock.half === "a" ? 12 : 24)) + clock.minute > 0;
    });
    if (timed)
      doubts.push(doubt(timed.place, `only the day of ${quoted(timed)} is read; times go in columns of their own`));
  }
  return doubts;
}
