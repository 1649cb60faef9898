import type { DisplayName } from "@tourwright/proto/internal";
import type { Field } from "./report.js";

/** Far above any real cost or distance, and low enough that their products and sums stay finite. */
export const LARGEST_NUMBER = 1e100;

const LONGEST_QUOTE = 80;

export function quote(text: string): string {
  return JSON.stringify(
    text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "")}…` : text,
  );
}

export function count(amount: number, noun: string, plural: string = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** False for NaN. */
export function isNonNegative(value: number): boolean {
  return value >= 0 && value <= LARGEST_NUMBER;
}

export function checkCost(cost: number | undefined, at: Field, code: DisplayName): void {
  if (cost === undefined || isNonNegative(cost)) return;
  at.error(code, `Use a finite number from 0 to ${LARGEST_NUMBER}.`, cost);
}

export function checkNotNegative(amount: bigint | number | undefined, at: Field, code: DisplayName): void {
  if (amount !== undefined && amount < 0) at.error(code, "This cannot be negative. Use 0 or more.", amount);
}

/** Whether `index` names one of `size` vehicles, shipments or the like. */
export function checkIndex(index: number, size: number, noun: string, at: Field, code: DisplayName): boolean {
  if (index >= 0 && index < size) return true;
  const fix = size === 0 ? "There are none to choose from." : `Use an index from 0 to ${size - 1}.`;
  at.error(code, `There is no ${noun} ${index}. ${fix}`, index);
  return false;
}

/** `names` is the object that protoc-gen-es makes for an enum. */
export function checkEnum(value: number, names: Record<number, string>, at: Field, code: DisplayName): void {
  if (names[value] === undefined) at.error(code, `Use one of ${choices(names)}.`, value);
}

/** As `checkEnum`, where the zero value stands for a choice not made. */
export function checkChosenEnum(value: number, names: Record<number, string>, at: Field, code: DisplayName): void {
  if (value === 0 || names[value] === undefined) at.error(code, `Set this to one of ${choices(names)}.`, value);
}

function choices(names: Record<number, string>): string {
  return Object.values(names)
    .filter((name) => typeof name === "string" && !name.endsWith("UNSPECIFIED"))
    .join(", ");
}

/** Tags and types must be distinct and not empty. */
export function checkNames(names: readonly string[], at: Field, empty: DisplayName, duplicate: DisplayName): void {
  const seen = names.length > 1 ? new Set<string>() : undefined;
  names.forEach((name, index) => {
    if (name === "") at.at(index).error(empty, "This entry is empty. Give it a name or remove it.", '""');
    else if (seen?.has(name)) at.at(index).error(duplicate, `${quote(name)} is listed twice. Remove one.`, quote(name));
    seen?.add(name);
  });
}

/** A soft limit and its cost only make sense together. */
export function checkPair(
  at: Field,
  [limitName, hasLimit, limitAlone]: [string, boolean, DisplayName],
  [costName, hasCost, costAlone]: [string, boolean, DisplayName],
): void {
  if (hasLimit && !hasCost) at.field(limitName).error(limitAlone, `Set ${costName} too, or remove ${limitName}.`);
  if (hasCost && !hasLimit) at.field(costName).error(costAlone, `Set ${limitName} too, or remove ${costName}.`);
}

const LONGEST_DISPLAY_NAME = 63;

export function checkDisplayName(name: string, at: Field, code: DisplayName): void {
  if (name.length <= LONGEST_DISPLAY_NAME || [...name.slice(0, 128)].length <= LONGEST_DISPLAY_NAME) return;
  at.field("display_name").tolerate(code, `Google allows ${LONGEST_DISPLAY_NAME} characters. Shorten it.`, quote(name));
}
