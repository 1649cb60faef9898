import { LIMITS } from "../limits.js";
import {
  APOSTROPHE,
  ascii,
  BACKSLASH,
  CARRIAGE_RETURN,
  CLOSE_ANGLE,
  CLOSE_BRACE,
  endOfLine,
  HASH,
  hasAt,
  IN_WORD,
  LINE_FEED,
  OPEN_ANGLE,
  OPEN_BRACE,
  QUOTE,
} from "./bytes.js";
import { type Cells, MatrixRowReader } from "./matrix-row.js";

/** A matrix row that is already read, and the bytes between its brackets. */
export interface LiftedRow {
  readonly cells: Cells;
  readonly start: number;
  readonly end: number;
}

/** Every row, in the order of the text. Undefined stands for one that is left to the general reader. */
export type LiftedRows = readonly (LiftedRow | undefined)[];

const ROWS = ascii("rows");
const NOWHERE = -1;

/**
 * Reads the matrix rows of a textproto ahead of the rest. They are nearly all the bytes of a large request, and this
 * way they never become a string.
 *
 * Only a matrix has a field called `rows`, so the name is enough to find them: anywhere else it is a fault, which the
 * general reader meets before the row.
 */
export function liftRows(bytes: Uint8Array): LiftedRows {
  let reader: MatrixRowReader | undefined;
  const rows: (LiftedRow | undefined)[] = [];
  let depth = 0;
  let depthOfRows = NOWHERE;
  for (let offset = 0; offset < bytes.length && rows.length <= LIMITS.messages; ) {
    const start = offset;
    const byte = bytes[offset++];
    if (IN_WORD[byte] === 1) {
      while (offset < bytes.length && IN_WORD[bytes[offset]] === 1) offset++;
      if (offset - start === ROWS.length && hasAt(bytes, start, ROWS)) depthOfRows = depth;
      else if (depth <= depthOfRows) depthOfRows = NOWHERE;
    } else if (byte === OPEN_BRACE || byte === OPEN_ANGLE) {
      if (depth++ !== depthOfRows) continue;
      reader ??= new MatrixRowReader(bytes);
      const cells = reader.row(start);
      rows.push(cells && { cells, start: offset, end: reader.offset - 1 });
      if (cells) offset = reader.offset - 1;
    } else if (byte === CLOSE_BRACE || byte === CLOSE_ANGLE) {
      if (--depth < depthOfRows) depthOfRows = NOWHERE;
    } else if (byte === HASH) offset = endOfLine(bytes, offset);
    else if (byte === QUOTE || byte === APOSTROPHE) offset = endOfString(bytes, start);
  }
  return rows;
}

function endOfString(bytes: Uint8Array, start: number): number {
  let end = start + 1;
  while (end < bytes.length && bytes[end] !== bytes[start]) end += bytes[end] === BACKSLASH ? 2 : 1;
  return end + 1;
}

/** The text with the lifted rows left empty. With `keepPositions`, all else stays at its line and column. */
export function withoutRows(bytes: Uint8Array, rows: LiftedRows, keepPositions: boolean): Uint8Array {
  const rest = new Uint8Array(
    rows.reduce((size, row) => (row && !keepPositions ? size - (row.end - row.start) : size), bytes.length),
  );
  let size = 0;
  let copied = 0;
  const append = (piece: Uint8Array): void => {
    rest.set(piece, size);
    size += piece.length;
  };
  for (const row of rows) {
    if (!row) continue;
    append(bytes.subarray(copied, row.start));
    if (keepPositions) append(blankLike(bytes.subarray(row.start, row.end)));
    copied = row.end;
  }
  append(bytes.subarray(copied));
  return rest.subarray(0, size);
}

/** As many line ends, and as long a last line. That line has no comment, so each of its bytes is a column. */
function blankLike(bytes: Uint8Array): Uint8Array {
  let lines = 0;
  let columns = 0;
  for (let offset = 0; offset < bytes.length; offset++) {
    const endsLine =
      bytes[offset] === LINE_FEED || (bytes[offset] === CARRIAGE_RETURN && bytes[offset + 1] !== LINE_FEED);
    if (endsLine) lines++;
    columns = endsLine ? 0 : columns + 1;
  }
  return ascii("\n".repeat(lines) + " ".repeat(columns));
}
