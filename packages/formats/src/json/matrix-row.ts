import type { Duration } from "@bufbuild/protobuf/wkt";
import { SharedDurations } from "../shared-durations.js";
import { COMMA, NINE, QUOTE, type Scanner, ZERO } from "./scanner.js";

const SPACE = 0x20;
const LETTER_S = 0x73;
const MOST_DIGITS = 9;
/** Longer runs are read in pieces, so that the limits are looked at in between. */
const LONGEST_RUN = 1 << 16;

/**
 * Reads runs of plainly written matrix cells, which are nearly all the bytes of a large request.
 *
 * Each method stops after the last cell that it is sure of, and leaves the rest, faults included, to the general reader.
 */
export class MatrixRowReader {
  private readonly shared = new SharedDurations();
  private readonly durationRun: Duration[] = [];
  private readonly meterRun: number[] = [];

  constructor(private readonly scanner: Scanner) {}

  durations(): Duration[] {
    const { scanner, durationRun: run } = this;
    const { text } = scanner;
    let size = 0;
    let end = scanner.offset;
    while (size < LONGEST_RUN && (text.charCodeAt(scanner.offset) === QUOTE || scanner.peek() === QUOTE)) {
      const first = scanner.offset + 1;
      let offset = first;
      let seconds = 0;
      let code = text.charCodeAt(offset);
      for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++offset)) seconds = seconds * 10 + (code - ZERO);
      if (
        code !== LETTER_S ||
        text.charCodeAt(offset + 1) !== QUOTE ||
        offset === first ||
        offset - first > MOST_DIGITS
      )
        break;
      run[size++] = this.shared.of(seconds);
      end = offset + 2;
      if (text.charCodeAt(end) !== COMMA) break;
      scanner.offset = end + 1;
    }
    scanner.offset = end;
    return run.slice(0, size);
  }

  meters(): number[] {
    const { scanner, meterRun: run } = this;
    const { text } = scanner;
    let size = 0;
    let end = scanner.offset;
    for (let first = end; size < LONGEST_RUN; first = end + 1) {
      let code = text.charCodeAt(first);
      if (code <= SPACE) {
        scanner.offset = first;
        code = scanner.peek();
        first = scanner.offset;
      }
      if (!(code >= ZERO && code <= NINE)) break;
      const leadingZero = code === ZERO;
      let meters = 0;
      for (end = first; code >= ZERO && code <= NINE; code = text.charCodeAt(++end))
        meters = meters * 10 + (code - ZERO);
      if (code !== COMMA || leadingZero || end - first > MOST_DIGITS) {
        scanner.offset = first;
        meters = scanner.number("a number");
        end = scanner.offset;
        code = text.charCodeAt(end);
      }
      run[size++] = meters;
      if (code !== COMMA) break;
    }
    scanner.offset = end;
    return run.slice(0, size);
  }
}
