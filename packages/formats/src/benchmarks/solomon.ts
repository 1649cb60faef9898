import { ReadError } from "../read-error.js";
import type { Instance } from "./instance.js";
import { columnsOf, isNumeric, type Line, rowOf } from "./lines.js";
import { NODE_COLUMNS, tableInstance } from "./node-table.js";

const FLEET_HEADING = /^NUMBER\s+CAPACITY$/i;

export function isSolomon(opening: readonly Line[]): boolean {
  return opening.some(({ text }) => FLEET_HEADING.test(text));
}

/** Also the format of Gehring & Homberger's instances. */
export function parseSolomon(lines: readonly Line[]): Instance {
  const heading = lines.findIndex(({ text }) => FLEET_HEADING.test(text));
  const [fleet, ...nodes] = lines
    .slice(heading + 1)
    .filter((line) => isNumeric(line) || !/^CUST/i.test(line.text))
    .map(rowOf);
  if (!fleet) throw new ReadError("the file ends after this heading", { line: lines[heading].number });
  columnsOf(fleet, ["vehicles", "capacity"]);
  return { ...tableInstance(fleet, nodes, NODE_COLUMNS), name: heading > 1 ? lines[0].text : "", rounding: "dimacs" };
}
