import { isTimeZone } from "@tourwright/proto/internal";
import { TravelConfigError } from "../roads/config.js";
import { DELIMITERS, forEachLine, LineError, readText } from "./csv-lines.js";
import type { TrafficRow } from "./table.js";
import { hoursOf, multipleOf, roadClassOf, weekdaysOf } from "./table-cells.js";
import { stretchesOf, withinWeek } from "./weekly.js";

const MAX_MEGABYTES = 2;
const MAX_ROWS = 2500;

/** A heading is matched by its letters alone. */
const HEADINGS = {
  weekday: /^((week)?days?|dayofweek)$/,
  hours: /^(local)?(hours?|times?|(hour|time)ofday)$/,
  from: /^(from|start|begin)(time|hour)?$/,
  to: /^(to|until|end)(time|hour)?$/,
  roadClass: /^((road)?(class|type)|road|highway)$/,
  multiple: /^(duration)?(multiple|multiplier|factor)$/,
  speeds: /^(segment)?speeds(file)?$/,
  timeZone: /^((time)?zone|tz)$/,
  note: /^(notes?|comments?|remarks?|)$/,
};
type Column = keyof typeof HEADINGS;
type Cells = Partial<Record<Column, string>>;

/** `speeds` is still the name of a file. */
export interface TableRow extends TrafficRow {
  readonly line: number;
}

/** Throws `TravelConfigError`. */
export async function readTable(file: string): Promise<{ rows: TableRow[]; timeZone?: string }> {
  const text = await readText(file, MAX_MEGABYTES);
  const rows: TableRow[] = [];
  let columns: Column[] | undefined;
  let unnamed: boolean[] = [];
  let timeZone: string | undefined;
  forEachLine(file, text, delimiterOf(file, text), (values, line) => {
    if (!columns) {
      // What comes before the headings is a title.
      if (isHeadings(values)) [columns, unnamed] = [columnsOf(values), values.map((value) => value === "")];
      return;
    }
    const stray = values.find((value, at) => value !== "" && (unnamed[at] ?? true));
    if (stray)
      throw new LineError(`${JSON.stringify(stray)} is under no heading. Put a value that has a comma in quotes`);
    const cells: Cells = Object.fromEntries(columns.map((column, at) => [column, values[at] ?? ""]));
    timeZone = zoneOf(cells.timeZone, timeZone);
    const row = { ...rowOf(cells), line };
    const other = rows.find((earlier) => overlap(earlier, row));
    if (other) throw new LineError(`its hours overlap those of line ${other.line}, for the same roads`);
    if (rows.push(row) > MAX_ROWS) throw new LineError(`a table has at most ${MAX_ROWS} rows`);
  });
  if (rows.length === 0) throw new TravelConfigError(`${file} has no rows under its headings`);
  return { rows, timeZone };
}

function columnOf(heading: string): Column | undefined {
  const letters = heading.toLowerCase().replace(/\(.*\)|[^\p{L}\d]/gu, "");
  return (Object.keys(HEADINGS) as Column[]).find((column) => HEADINGS[column].test(letters));
}

function isHeadings(values: readonly string[]): boolean {
  return values.length > 1 && values.some((value) => columnOf(value) === "weekday");
}

function delimiterOf(file: string, text: string): string {
  const lines = text.split(/[\r\n]/);
  const delimiter = DELIMITERS.find((each) => lines.some((line) => isHeadings(line.split(each))));
  if (delimiter) return delimiter;
  const cure = /^\d+,\d+,\d/.test(text)
    ? "If it holds speeds by segment, name it in the speeds column of a table with weekday,hours,speeds"
    : "Begin it with weekday,hours,multiple";
  throw new TravelConfigError(`${file}, line 1: the table has no heading "weekday". ${cure}`);
}

function columnsOf(headings: readonly string[]): Column[] {
  const columns = headings.map((heading, at) => {
    const column = columnOf(heading);
    if (!column) {
      const known = "weekday, hours, from, to, road class, multiple, speeds, time zone and note";
      throw new LineError(`the heading ${JSON.stringify(heading)} is unknown. A table can have ${known}`);
    }
    if (column !== "note" && headings.findIndex((other) => columnOf(other) === column) < at) {
      throw new LineError(`the heading ${JSON.stringify(heading)} repeats another`);
    }
    return column;
  });
  const has = (column: Column): boolean => columns.includes(column);
  if (has("from") !== has("to") || has("from") === has("hours")) {
    throw new LineError('give either a heading "hours", or both "from" and "to"');
  }
  if (!has("multiple") && !has("speeds")) throw new LineError('the heading "multiple" is missing');
  return columns;
}

function rowOf({ weekday = "", hours, from, to, roadClass = "", multiple = "", speeds }: Cells): TrafficRow {
  const when = { weekdays: weekdaysOf(weekday), ...hoursOf(hours ?? `${from}-${to}`) };
  if (!speeds) return { ...when, roadClass: roadClassOf(roadClass), multiple: multipleOf(multiple) };
  if (multiple || roadClassOf(roadClass))
    throw new LineError("give speeds a row of their own, with no multiple and no road class");
  return { ...when, speeds };
}

function zoneOf(cell: string | undefined, before: string | undefined): string | undefined {
  if (!cell) return before;
  if (!isTimeZone(cell))
    throw new LineError(`${JSON.stringify(cell)} is no time zone. Write one such as Europe/Lisbon`);
  if (before && before.toLowerCase() !== cell.toLowerCase()) {
    throw new LineError(`a table has one time zone, and an earlier line has ${before}`);
  }
  return cell;
}

function overlap(one: TrafficRow, other: TrafficRow): boolean {
  if (one.roadClass !== other.roadClass || !one.speeds !== !other.speeds) return false;
  return stretchesOf(one).some((a) =>
    stretchesOf(other).some(
      (b) => withinWeek(a.start - b.start) < b.end - b.start || withinWeek(b.start - a.start) < a.end - a.start,
    ),
  );
}
