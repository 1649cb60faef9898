/** A part of a phone cell. It has `digits` if it is a number that can be dialled. */
export interface PhonePart {
  readonly text: string;
  readonly digits?: string;
}

const NUMBER = /\(?\+?\(?\d[\d ()./-]{3,}\d/g;
/** Such as 9:00, 9.00-17.00, 9-17h and 2nd. */
const HOURS_OR_FLOOR =
  /(?<![\d.-])(?:[\d.-]{1,6}(?::\d\d|(?:st|nd|rd|th|h|am|pm)\b)|\d\d?\.\d\d ?- ?\d\d?\.\d\d(?![\d.-])|(?<=\()\d\d? ?- ?\d\d?(?=\)))/gi;
/** Any bracket but that of a code, which more of the number follows. */
const REMARK_BRACKET = /\((?![+\d ]+\)[ ./-]*\(?\d)/g;
/** With fewer digits, what stands beside a slash or a dash is an area code or an extension. */
const FEWEST_IN_A_WHOLE_NUMBER = 7;
const MOST_DIGITS = { national: 13, international: 15 };

function digitsOf(text: string): string {
  return text.replace(/^(\(?(?:\+|00)[\d\s]+)\(0\)/, "$1").replace(/[^+\d]/g, "");
}

function isTooLong(digits: string): boolean {
  const international = digits.replace(/^(\+|00)/, "");
  return international.length > (international === digits ? MOST_DIGITS.national : MOST_DIGITS.international);
}

/** Parts a run of digits at a slash or a dash between whole numbers, or if it is too long for one, into equal halves. */
function numbersIn(run: string): PhonePart[] {
  const digits = digitsOf(run);
  for (const { 0: gap, index } of run.matchAll(/[ ./-]+/g)) {
    const sides = [run.slice(0, index), run.slice(index + gap.length)];
    const [left, right] = sides.map((side) => digitsOf(side).length);
    const isMarked = /\/| -|- /.test(gap) && Math.min(left, right) >= FEWEST_IN_A_WHOLE_NUMBER;
    const isHalfway = isTooLong(digits) && left === right && !digits.startsWith("+");
    if (isMarked || isHalfway) return sides.flatMap(numbersIn);
  }
  // A wrong number is worse than one that the driver has to type.
  return [isTooLong(digits) ? { text: run } : { text: run, digits }];
}

/** A cell may hold words, and several numbers. */
export function phoneParts(cell: string): PhonePart[] {
  // The digits of a remark must not be dialled as the end of the number before it.
  const masked = cell.replace(HOURS_OR_FLOOR, (remark) => "_".repeat(remark.length)).replace(REMARK_BRACKET, "_");
  const bounds = [...masked.matchAll(NUMBER)].flatMap(({ 0: run, index }) => [index, index + run.length]);
  return [0, ...bounds].flatMap((start, index) => {
    const piece = cell.slice(start, bounds[index]);
    const text = piece.replace(/^[\s,;/|)-]+|[\s,;/|(-]+$/g, "");
    return index % 2 === 1 ? numbersIn(piece) : text ? { text } : [];
  });
}
