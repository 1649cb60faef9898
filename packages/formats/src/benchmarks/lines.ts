import { LIMITS } from "../limits.js";
import { excerpt, ReadError } from "../read-error.js";

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** A line of numbers. */
export interface Row {
  readonly line: number;
  readonly values: number[];
}

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const LARGEST_VALUE = 1e12;

/** Trimmed, without blank lines and # comments. */
export function linesOf(text: string): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter(({ text }) => text !== "" && !text.startsWith("#"));
}

export function isNumeric({ text }: Line): boolean {
  return /^[-+.]?\d/.test(text);
}

export function rowOf({ number: line, text }: Line): Row {
  const values = text.split(/\s+/).map((word) => {
    if (NUMBER.test(word) && Math.abs(Number(word)) <= LARGEST_VALUE) return Number(word);
    throw new ReadError(`expected a number up to 10^12, found "${excerpt(word)}"`, { line });
  });
  return { line, values };
}

/** The numbers of a row that must have exactly these columns. */
export function columnsOf({ line, values }: Row, names: readonly string[]): number[] {
  if (values.length === names.length) return values;
  throw new ReadError(`expected ${names.length} numbers (${names.join(", ")}), found ${values.length}`, { line });
}

export function wholeNumber(value: number, what: string, range: { min: number; max: number; line?: number }): number {
  const { min, max, line } = range;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const allowed = min === max ? min : `a whole number from ${min} to ${max}`;
  throw new ReadError(`${what} must be ${allowed}, not ${value}`, { line });
}

export function amount(value: number, line: number): number {
  return wholeNumber(value, "a demand or capacity", { min: 0, max: LARGEST_VALUE, line });
}

export function fleetSize(value: number, line: number): number {
  return wholeNumber(value, "the number of vehicles", { min: 1, max: LIMITS.vehicles, line });
}
