import type { Sheet } from "@tourwright/formats/internal";
import type { Point } from "@tourwright/formats/internal/view";
import type { KeyedSheet, Work } from "./work.js";

let keysMade = 0;

/** The time keeps it apart from the keys of work that was saved earlier. */
function newKey(): string {
  return `${Date.now().toString(36)}-${keysMade++}`;
}

export function keyed(sheet: Sheet, isConfirmed: boolean): KeyedSheet {
  return { ...sheet, rowKeys: sheet.rows.map(newKey), isConfirmed };
}

export function sheetsOf(work: Work | undefined): readonly KeyedSheet[] {
  return work?.source.kind === "sheets" ? work.source.sheets : [];
}

export function withSheets(work: Work, sheets: readonly KeyedSheet[]): Work {
  return work.source.kind === "sheets" ? { ...work, source: { ...work.source, sheets } } : work;
}

export function withCell(sheet: KeyedSheet, row: number, column: number, text: string): KeyedSheet {
  const cells = sheet.headings.map((_, index) => (index === column ? text : (sheet.rows[row][index] ?? "")));
  return { ...sheet, rows: sheet.rows.with(row, cells) };
}

export function withRow(sheet: KeyedSheet, cells: readonly string[] = []): KeyedSheet {
  return {
    ...sheet,
    rows: [...sheet.rows, sheet.headings.map((_, column) => cells[column] ?? "")],
    rowKeys: [...sheet.rowKeys, newKey()],
    rowNumbers: sheet.rowNumbers && [...sheet.rowNumbers, (sheet.rowNumbers.at(-1) ?? 1) + 1],
  };
}

export function withoutRow(sheet: KeyedSheet, row: number): KeyedSheet {
  const { rows, rowKeys, rowNumbers } = sheet;
  return {
    ...sheet,
    rows: rows.toSpliced(row, 1),
    rowKeys: rowKeys.toSpliced(row, 1),
    rowNumbers: rowNumbers?.toSpliced(row, 1),
  };
}

/** A field has one column, so any other that had it is no longer read. */
export function withField(sheet: KeyedSheet, column: number, field: string): KeyedSheet {
  return { ...sheet, fields: sheet.fields.map((old, index) => (index === column ? field : old === field ? "" : old)) };
}

function withColumn(sheet: KeyedSheet, field: string, heading: string): KeyedSheet {
  if (sheet.fields.includes(field)) return sheet;
  const rows = sheet.rows.map((cells) => [...sheet.headings.map((_, column) => cells[column] ?? ""), ""]);
  return { ...sheet, headings: [...sheet.headings, heading], fields: [...sheet.fields, field], rows };
}

const ADDRESS_PART = /(address|waypoint|street|number|postcode|town)$/i;

function sideOf(field = ""): string {
  return /^(pickup|delivery|start|end)(?=[A-Z])/.exec(field)?.[0] ?? "";
}

function coordinateFields(side: string): string[] {
  return side ? [`${side}Lat`, `${side}Lng`] : ["lat", "lng"];
}

/** Whether the cell is part of an address that is not looked up, because the row has coordinates for it. */
export function isOverruledAddress({ fields, rows }: KeyedSheet, row: number, column: number): boolean {
  const [latitude] = coordinateFields(sideOf(fields[column]));
  return ADDRESS_PART.test(fields[column]) && Boolean(rows[row][fields.indexOf(latitude)]);
}

/**
 * Gives a row coordinates, which win over its address. With the column of an address, all rows that have that address
 * and no coordinates get them, such as the vans of one depot.
 */
export function withPlace(sheet: KeyedSheet, row: number, column: number | undefined, point: Point): KeyedSheet {
  const side = sideOf(sheet.fields[column ?? sheet.fields.findIndex((field) => /(lat|address|street)$/i.test(field))]);
  const fields = coordinateFields(side);
  const widened = withColumn(
    withColumn(sheet, fields[0], `Latitude ${side}`.trim()),
    fields[1],
    `Longitude ${side}`.trim(),
  );
  const [latitude, longitude] = fields.map((field) => widened.fields.indexOf(field));
  const addressOf = (cells: readonly string[]): string =>
    JSON.stringify(
      sheet.fields.map((field, index) => ADDRESS_PART.test(field) && sideOf(field) === side && cells[index]),
    );
  const rows = widened.rows.map((cells, index) => {
    const isAlike = column !== undefined && !cells[latitude] && addressOf(cells) === addressOf(widened.rows[row]);
    const placed = { [latitude]: point[0].toFixed(6), [longitude]: point[1].toFixed(6) };
    return index === row || isAlike ? widened.fields.map((_, at) => placed[at] ?? cells[at] ?? "") : cells;
  });
  return { ...widened, rows };
}
