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
  const sums = kind === "vehicles" ? sumRows(lines, slots) : new Set();
  const reasons = new Map<Line, string>();
  for (const [index, line] of end === 0 ? [] : lines.entries()) {
    const lone = (index >= end || hasSections) && loneText(line.cells, slots);
    if (isTotalRow(line.cells, slots, index >= end)) reasons.set(line, "it is a row of totals");
    else if (sums.has(line)) reasons.set(line, "it has no place or hours, and its capacity is the sum of those above");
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
  const isName = /(address|street)$/.test(slots[first]) || has(/(time|window)$/, /\d\D+\d/);
  const words = isName ? [] : wordsOf(title.replace(/\(.*/, ""));
  return [title, words[0] ?? "", words.at(-1) ?? ""].some(isTotal);
}

/** Totals under any name: rows that lack the place and the hours of the vehicles above, and add up their capacities. */
function sumRows(lines: readonly Line[], slots: readonly string[]): Set<Line> {
  const columnsOf = (slot: RegExp): number[] => [...slots.keys()].filter((at) => slot.test(slots[at]));
  const [marks, loads] = [columnsOf(/(lat|coordinates|address|street|depotname|time|window)$/), columnsOf(/^load /)];
  // With or without thousands separators, which are all that most capacities have.
  const amountIn = ({ cells }: Line, at: number): number =>
    Number.parseFloat((cells[at] ?? "").replace(/[., '](?=\d{3}\b)/g, "").replace(",", ".")) || 0;
  const start = () => ({ count: 0, amounts: loads.map(() => 0) });
  const all = start();
  let section = start();
  const sums = new Set<Line>();
  for (const line of lines) {
    const own = loads.map((at) => amountIn(line, at));
    if (marks.some((at) => line.cells[at])) {
      for (const sum of [all, section]) {
        sum.count++;
        sum.amounts = sum.amounts.map((amount, at) => amount + own[at]);
      }
      continue;
    }
    const addsUp = ({ count, amounts }: typeof all): boolean =>
      count > 1 && own.every((amount, at) => amount === 0 || Math.abs(amount - amounts[at]) < 1e-6);
    if (own.some(Boolean) && [all, section].some(addsUp)) sums.add(line);
    section = start();
  }
  return sums;
}

function loneText(cells: readonly string[], slots: readonly string[]): "label" | "note" | undefined {
  const first = cells.findIndex(Boolean);
  if (cells.findLastIndex(Boolean) !== first) return undefined;
  if (slots[first] === "label") return "label";
  const isNote = first === 0 && /\p{L}{3}|^\D+$/u.test(cells[0]) && !/(address|street)$|^load/.test(slots[0]);
  return isNote && slots.some(Boolean) ? "note" : undefined;
}
