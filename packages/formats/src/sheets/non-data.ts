import { isTotal } from "./cell-words.js";
import type { Line } from "./lines.js";
import type { Kind } from "./sheet.js";
import { wordsOf } from "./words.js";

/** Why each row is left out that is a total, a note or a section's title, and would pass for a vehicle or an order. */
export function nonDataRows(lines: readonly Line[], slots: readonly string[], kind: Kind): Map<Line, string> {
  const filled = ({ cells }: Line): number => cells.filter(Boolean).length;
  const end = lines.findLastIndex(({ cells }) => !isTotalRow(cells, slots, true) && !loneText(cells, slots)) + 1;
  // Among the orders, a name alone may be an order that lacks its address, and is refused as that.
  const hasSections = kind === "vehicles" && lines.some((line) => filled(line) > 2);
  const reasons = new Map<Line, string>();
  for (const [index, line] of end === 0 ? [] : lines.entries()) {
    const lone = (index >= end || hasSections) && loneText(line.cells, slots);
    if (isTotalRow(line.cells, slots, index >= end)) reasons.set(line, "it is a row of totals");
    else if (lone) reasons.set(line, `it has a ${lone} and nothing else`);
  }
  return reasons;
}

/** A customer may be called "Total", so a row with a place is none. Below the data, even latitudes get summed. */
function isTotalRow(cells: readonly string[], slots: readonly string[], isBelow: boolean): boolean {
  const first = cells.findIndex(Boolean);
  const has = (slot: RegExp, text: RegExp): boolean =>
    cells.some((cell, at) => at !== first && slot.test(slots[at]) && text.test(cell));
  if (has(/(address|street)$/, /\p{L}/u)) return false;
  const title = cells[first].slice(0, 40);
  if (has(/(lat|coordinates)$/, /\d/)) return isBelow && isTotal(title);
  const words = /(address|street)$/.test(slots[first]) ? [] : wordsOf(title);
  return [title, words[0] ?? "", words.at(-1) ?? ""].some(isTotal);
}

function loneText(cells: readonly string[], slots: readonly string[]): "label" | "note" | undefined {
  const first = cells.findIndex(Boolean);
  if (cells.findLastIndex(Boolean) !== first) return undefined;
  if (slots[first] === "label") return "label";
  const isNote = first === 0 && /\p{L}{3}|^\D+$/u.test(cells[0]) && !/(address|street)$|^load/.test(slots[0]);
  return isNote && slots.some(Boolean) ? "note" : undefined;
}
