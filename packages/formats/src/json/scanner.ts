import { excerpt } from "../read-error.js";
import type { Trail } from "../trail.js";

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_LIST = 0x5b;
export const CLOSE_LIST = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
export const ZERO = 0x30;
export const NINE = 0x39;
const MINUS = 0x2d;
const POINT = 0x2e;
const BACKSLASH = 0x5c;

/** V8 makes a longer slice a view, which would keep the whole input alive for as long as one label is. */
const LONGEST_COPIED_SLICE = 12;
/** Integers of this many digits, and the powers of ten up to it, are exact as doubles. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const NEXT_TOKEN = /"[^"\n]{0,80}"?|[\w.+-]{1,80}|[\s\S]/uy;

/** The tokens of JSON. `JSON.parse` would round 64-bit integers, hide repeated keys and tell no positions. */
export class Scanner {
  offset = 0;

  constructor(
    readonly text: string,
    readonly trail: Trail,
  ) {}

  /** Skips white space, and gives the code of the next character, or -1 at the end. */
  peek(): number {
    const { text } = this;
    for (let offset = this.offset; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code > 0x20 || (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09)) {
        this.offset = offset;
        return code;
      }
    }
    this.offset = text.length;
    return -1;
  }

  take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.offset++;
    return true;
  }

  takeWord(word: string): boolean {
    if (this.peek() !== word.charCodeAt(0) || !this.text.startsWith(word, this.offset)) return false;
    this.offset += word.length;
    return true;
  }

  /** Opens an object or a list, and says whether anything is in it. */
  open(opening: number, closing: number, expected: string): boolean {
    if (!this.take(opening)) this.unexpected(expected);
    return !this.take(closing);
  }

  /** After a member of an object or a list: whether another follows. */
  more(closing: number): boolean {
    if (this.take(closing)) return false;
    if (!this.take(COMMA)) this.unexpected(`"," or "${String.fromCharCode(closing)}"`);
    const comma = this.offset - 1;
    if (this.peek() === closing) this.trail.fail("JSON allows no comma after the last item: remove it", comma);
    return true;
  }

  /** A member's name, and the colon after it. */
  key(): string {
    const key = this.string("a name in double quotes", Infinity);
    if (!this.take(COLON)) this.unexpected('":"');
    return key;
  }

  string(expected: string, longestSlice: number = LONGEST_COPIED_SLICE): string {
    if (this.peek() !== QUOTE) this.unexpected(expected);
    const { text, offset: start } = this;
    let plain = true;
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (code === BACKSLASH) {
        plain = false;
        end++;
      } else if (!(code >= 0x20)) {
        if (code === 0x0a || code === 0x0d || end >= text.length) this.trail.fail("this string is never closed", start);
        this.trail.fail(`write this control character as ${excerpt(text[end])}`, end);
      }
    }
    this.offset = end + 1;
    if (!plain) return this.unescape(start);
    return end - start - 1 <= longestSlice ? text.slice(start + 1, end) : JSON.parse(text.slice(start, end + 1));
  }

  private unescape(start: number): string {
    let value: string;
    try {
      value = JSON.parse(this.text.slice(start, this.offset));
    } catch {
      this.trail.fail("this string has a bad escape: write a backslash as \\\\", start);
    }
    if (/\p{Cs}/u.test(value)) this.trail.fail("this string holds half of a surrogate pair", start);
    return value;
  }

  number(expected: string): number {
    const negative = this.peek() === MINUS;
    const { text } = this;
    const start = negative ? this.offset + 1 : this.offset;
    let digits = 0;
    let point = -1;
    let end = start;
    let code = text.charCodeAt(end);
    for (; ; code = text.charCodeAt(++end)) {
      if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
      else if (code === POINT && point < 0) point = end;
      else break;
    }
    const whole = (point < 0 ? end : point) - start;
    const wellFormed = whole > 0 && point !== end - 1 && (whole === 1 || text.charCodeAt(start) !== ZERO);
    const ended = code === COMMA || code === CLOSE_LIST || code === CLOSE_OBJECT || code <= 0x20;
    if (!wellFormed || !ended) return Number(this.numberText(expected));
    this.offset = end;
    let value = digits;
    if (end - start > EXACT_DIGITS) value = Number(text.slice(start, end));
    else if (point >= 0) value /= POWERS_OF_TEN[end - point - 1];
    return negative ? -value : value;
  }

  /** A number as it is written. */
  numberText(expected: string): string {
    this.peek();
    NUMBER.lastIndex = this.offset;
    if (!NUMBER.test(this.text)) this.unexpected(expected);
    const start = this.offset;
    this.offset = NUMBER.lastIndex;
    return this.text.slice(start, this.offset);
  }

  unexpected(expected: string): never {
    this.peek();
    NEXT_TOKEN.lastIndex = this.offset;
    const token = NEXT_TOKEN.exec(this.text)?.[0];
    const found = token === undefined ? "the end of the input" : (DESCRIPTIONS.get(token) ?? excerpt(token));
    this.trail.fail(`expected ${expected}, but found ${found}`, this.offset);
  }
}

const DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  ["{", "an object"],
  ["[", "a list"],
  ["/", "a comment, which JSON does not allow (textproto does)"],
  ["#", "a comment, which JSON does not allow (textproto does)"],
  ["'", "a single quote"],
  ["\u00a0", "a no-break space"],
  ["“", "a curly quote"],
  ["”", "a curly quote"],
  ...[",", ":", "}", "]"].map((mark) => [mark, `"${mark}"`] as const),
]);
