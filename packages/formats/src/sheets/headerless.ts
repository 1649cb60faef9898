import { writtenWindows } from "./clock.js";
import { isCoordinates } from "./places.js";

const ROWS_SAMPLED = 50;

const isDegrees = (text: string): boolean => /^[-+]?\d{1,3}[.,]\d{2,}$/.test(text);
const isStreet = (text: string): boolean => /^\d+\w?,? \p{L}+\.? \p{L}|\p{L}{3}\.?,? \d+\w?(,|$)/u.test(text);
const isWindow = (text: string): boolean => /\d/.test(text) && writtenWindows(text)?.[0]?.end?.clock !== undefined;

/** Whether a row holds coordinates, as no header does. */
export function hasPoint(cells: readonly string[]): boolean {
  return cells.some((text, at) => isCoordinates(text) || (isDegrees(text) && isDegrees(cells[at + 1] ?? "")));
}

/** Whether a first row has an address in the column in which the second has one. */
export function opensWithAddress([first, second = []]: readonly (readonly string[])[]): boolean {
  return first.some((text, at) => isStreet(text) && isStreet(second[at] ?? ""));
}

/** The fields that the cells alone make plain: a place, a name and a window. Numbers could be anything. */
export function fieldsByCells(rows: readonly (readonly string[])[], width: number): string[] {
  const fields: string[] = Array(width).fill("");
  const samplesOf = (column: number): string[] => rows.slice(0, ROWS_SAMPLED).flatMap((row) => row[column] || []);
  const holds = (column: number, test: (text: string) => boolean): boolean =>
    fields[column] === "" && samplesOf(column).filter(test).length * 2 > samplesOf(column).length;
  const give = (field: string, test: (text: string) => boolean): void => {
    const column = fields.findIndex((_, at) => holds(at, test));
    if (column >= 0) fields[column] = field;
  };
  const pair = fields.findIndex((_, at) => holds(at, isDegrees) && holds(at + 1, isDegrees));
  if (pair >= 0) {
    const isLngFirst = samplesOf(pair).some((text) => Math.abs(Number.parseFloat(text)) > 90);
    fields.splice(pair, 2, ...(isLngFirst ? ["lng", "lat"] : ["lat", "lng"]));
  } else give("coordinates", isCoordinates);
  give("window", isWindow);
  const hasPlace = fields.includes("lat") || fields.includes("coordinates");
  // "Customer 1" looks like a street too, so of two such columns the first is the name.
  const streets = [...fields.keys()].filter((at) => holds(at, isStreet));
  if (streets.length > Number(hasPlace)) fields[streets[streets.length - 1]] = "address";
  give("label", (text) => /\p{L}/u.test(text));
  return fields;
}
