import { type Remarks, readAs } from "./remarks.js";
import { type Cell, quoted, type Table, withCells } from "./table.js";

const TIME_SLOT = /^(?!.*cost).*(starttime|endtime|window)$/;
const COUNTS = /^\d{1,5}(\.0+)?( ?- ?\d{1,5})?$/;
const MINUTES_PER_DAY = 1440;

const countsIn = ({ text }: Cell): string[] => text.replace(/\.0+/, "").split(/ ?- ?/);
const twoDigits = (count: number): string => `${Math.floor(count)}`.padStart(2, "0");

/** The table with its minutes or seconds since midnight written as times of day. */
export function withClockTimes(table: Table, remarks: Remarks): Table {
  const isCount = (slot: string, cell: Cell): boolean => TIME_SLOT.test(slot) && COUNTS.test(cell.text);
  const counts = table.rows.flatMap((row) =>
    [...row.cells].flatMap(([slot, cell]) => (isCount(slot, cell) ? cell : [])),
  );
  const bare = counts.filter(({ column }) => column.unit === undefined);
  const areMinutes = lookLikeMinutes(bare.flatMap(countsIn));
  const unitOf = ({ column }: Cell): number | undefined =>
    column.unit === 3600 ? undefined : (column.unit ?? (areMinutes ? 60 : undefined));
  const asClock = (cell: Cell): string =>
    countsIn(cell)
      .map((count) => clockOf(Number(count) * (unitOf(cell) ?? 0)))
      .join("-");
  const counted = new Set(counts.filter(unitOf));
  if (counted.size === 0) return table;
  for (const cell of counted) {
    const { column, place } = cell;
    const message = `${quoted(cell)} is read as ${unitOf(cell) === 60 ? "minutes" : "seconds"} since midnight, ${asClock(cell)}`;
    const remedy = column.key.endsWith("time")
      ? readAs(`${column.id.replace(/ \(.*/, "")} (h)`, "Read as times of day")
      : undefined;
    remarks.assume({ sheet: place.sheet, column: place.column }, "since midnight", message, remedy);
  }
  const rows = table.rows.map((row) => {
    const changed = [...row.cells].filter(([, cell]) => counted.has(cell));
    return withCells(row, Object.fromEntries(changed.map(([slot, cell]) => [slot, { ...cell, text: asClock(cell) }])));
  });
  return { ...table, rows };
}

/** 540 is 9:00 in minutes and 5:40 on a clock. People mostly keep to quarter hours, which tells the two apart. */
function lookLikeMinutes(texts: readonly string[]): boolean {
  const counts = texts.map(Number);
  if (texts.some((text) => /^0\d/.test(text)) || counts.some((count) => count > MINUTES_PER_DAY)) return false;
  const large = counts.filter((count) => count > 24);
  const odd = large.filter((count) => count % 100 >= 60 || (count % 100) % 15 !== 0);
  if (large.every((count) => count % 15 === 0)) return odd.length > 0;
  return odd.length * 2 >= large.length && odd.filter((count) => count % 100 >= 60).length > 1;
}

function clockOf(seconds: number): string {
  return [seconds / 3600, (seconds % 3600) / 60, ...(seconds % 60 > 0 ? [seconds % 60] : [])].map(twoDigits).join(":");
}
