import type { Duration } from "@bufbuild/protobuf/wkt";
import type { ShipmentModel_DurationDistanceMatrix_Row as Row } from "@tourwright/proto";
import { LIMITS } from "../limits.js";
import { durationOf, SharedDurations } from "../shared-durations.js";
import { CARRIAGE_RETURN, endOfLine, HASH, hasAt, IN_WORD, NINE, POINT, SPACE, TAB, ZERO } from "./bytes.js";
import { type NumberField, rowGrammar, type State, type Stretch } from "./row-grammar.js";
import { decimalOf } from "./scalars.js";

export type Cells = Pick<Row, "durations" | "meters">;

/** In place of a number: the text is not one that is read here. */
const NONE = -1;
/** As many as a double always holds exactly. */
const MOST_DIGITS = 15;
const MOST_NANOS = 999_999_999;
const DECODED_AHEAD = 4096;
/** One character a byte, whatever the comments hold. */
const LATIN1 = new TextDecoder("latin1");
const UTF8 = new TextDecoder("utf-8", { fatal: true });

/**
 * Reads matrix rows in decimal numbers, straight from UTF-8. Whatever the layout, the text from one number to the next
 * is nearly always the same as the last time, so it is compared rather than parsed again.
 *
 * It reports no fault: a row that it is not sure of, or that would pass a limit, is left whole to the general reader.
 */
export class MatrixRowReader {
  /** After a row is read: where it ends. */
  offset = 0;
  private readonly view: DataView;
  private readonly grammar = rowGrammar();
  private readonly shared = new SharedDurations();
  private readonly zero = this.shared.of(0);
  private readonly durations: Duration[] = [];
  private readonly meters: number[] = [];
  private durationCount = 0;
  private meterCount = 0;
  private durationsLeft: number = LIMITS["matrix cells"];
  private metersLeft: number = LIMITS["numbers and strings"];
  /** The bytes of the row's comments, or-ed together. */
  private commentBits = 0;
  /** The text around the latest long number: decoding each one alone would take most of the time. */
  private decoded = "";
  private decodedStart = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  row(start: number): Cells | undefined {
    this.offset = start;
    this.durationCount = 0;
    this.meterCount = 0;
    this.commentBits = 0;
    if (!this.readCells()) return undefined;
    if (this.commentBits >= 0x80 && !isUtf8(this.bytes.subarray(start, this.offset))) return undefined;
    this.durationsLeft -= this.durationCount;
    this.metersLeft -= this.meterCount;
    return { durations: this.durations.slice(0, this.durationCount), meters: this.meters.slice(0, this.meterCount) };
  }

  private readCells(): boolean {
    const { bytes } = this;
    let state = this.grammar;
    let afterComment = false;
    for (;;) {
      const slot = afterComment ? 1 : 0;
      let stretch = state.lastStretches[slot];
      if (!stretch || !this.repeats(stretch)) {
        stretch = this.parse(state);
        state.lastStretches[slot] = stretch;
      }
      if (!stretch || this.durationCount + stretch.durations > this.durationsLeft) return false;
      this.offset += stretch.length;
      for (let left = stretch.durations; left > 0; left--) this.durations[this.durationCount++] = this.zero;
      if (!stretch.to) return true;
      state = stretch.to;
      while (bytes[this.offset] === SPACE) this.offset++;
      afterComment = bytes[this.offset] === HASH;
      if (afterComment) this.skipComment();
      else if (state.number && IN_WORD[bytes[this.offset]] === 1) {
        if (!this.readNumber(state.number.field)) return false;
        state = state.number.to;
      }
    }
  }

  private repeats({ start, length }: Stretch): boolean {
    const { bytes, view, offset } = this;
    if (length === 0 || offset + length > bytes.length) return false;
    if (length < 8) {
      for (let at = 0; at < length; at++) if (bytes[offset + at] !== bytes[start + at]) return false;
      return true;
    }
    // Eight bytes at a time. A stretch is printable ASCII and white space, so as a double it is never NaN or zero.
    const last = length - 8;
    for (let at = 0; at < last; at += 8) {
      if (view.getFloat64(offset + at, true) !== view.getFloat64(start + at, true)) return false;
    }
    return view.getFloat64(offset + last, true) === view.getFloat64(start + last, true);
  }

  private parse(from: State): Stretch | undefined {
    const { bytes, offset: start } = this;
    let to: State | undefined = from;
    let durations = 0;
    let end = start;
    while (to && bytes[end] !== HASH && !(to.number && IN_WORD[bytes[end]] === 1)) {
      const byte = bytes[end];
      if (byte === SPACE || (byte >= TAB && byte <= CARRIAGE_RETURN)) {
        end++;
        continue;
      }
      const move: State["moves"][number] = to.moves[byte];
      // The rest of a longer name is refused next, in place of the punctuation that must follow.
      if (!move || !hasAt(bytes, end, move.token)) return undefined;
      end += move.token.length;
      if (move.opensDuration) durations++;
      to = move.to;
    }
    return { start, length: end - start, durations, to };
  }

  private skipComment(): void {
    const { bytes, offset } = this;
    const end = endOfLine(bytes, offset);
    let bits = 0;
    for (let at = offset; at < end; at++) bits |= bytes[at];
    this.commentBits |= bits;
    this.offset = end;
  }

  private readNumber(field: NumberField): boolean {
    const value = this.unsigned(field === "meters");
    if (field === "meters") {
      const meters = value === NONE ? this.anyDecimal() : value;
      this.meters[this.meterCount++] = meters;
      return !Number.isNaN(meters) && this.meterCount <= this.metersLeft;
    }
    if (value === NONE) return false;
    const last = this.durationCount - 1;
    const { seconds, nanos } = this.durations[last];
    if (field === "nanos") {
      if (value > 0) this.durations[last] = durationOf(Number(seconds), value);
      return value <= MOST_NANOS;
    }
    this.durations[last] = nanos === 0 ? this.shared.of(value) : durationOf(value, nanos);
    return true;
  }

  private unsigned(mayHaveFraction: boolean): number {
    const { bytes, offset: start } = this;
    let end = start;
    let byte = bytes[end];
    let value = 0;
    let scale = 1;
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++end]) value = value * 10 + (byte - ZERO);
    const isOctal = bytes[start] === ZERO && end - start > 1;
    if (end === start || isOctal) return NONE;
    if (byte === POINT && mayHaveFraction) {
      for (byte = bytes[++end]; byte >= ZERO && byte <= NINE; byte = bytes[++end]) {
        value = value * 10 + (byte - ZERO);
        scale *= 10;
      }
    }
    if (IN_WORD[byte] !== 0 || end - start > MOST_DIGITS) return NONE;
    this.offset = end;
    return scale === 1 ? value : value / scale;
  }

  /** NaN if there is none. */
  private anyDecimal(): number {
    const { bytes, offset: start } = this;
    while (IN_WORD[bytes[this.offset]] === 1) this.offset++;
    if (start < this.decodedStart || this.offset > this.decodedStart + this.decoded.length) {
      this.decodedStart = start;
      this.decoded = LATIN1.decode(bytes.subarray(start, this.offset + DECODED_AHEAD));
    }
    return decimalOf(this.decoded.slice(start - this.decodedStart, this.offset - this.decodedStart)) ?? Number.NaN;
  }
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    UTF8.decode(bytes);
    return true;
  } catch {
    return false;
  }
}
