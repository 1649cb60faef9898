/** Input that cannot be read. The message starts with the path, and leaves the line and column to the caller. */
export class ReadError extends Error {
  override readonly name = "ReadError";
  /** Counted from 1. Binary input has neither line nor column. */
  readonly line?: number;
  readonly column?: number;
  /** The field at fault, spelt as in the input: `model.shipments[3].pickups`. */
  readonly path?: string;

  constructor(message: string, where: { line?: number; column?: number; path?: string } = {}) {
    super(where.path ? `${where.path}: ${message}` : message);
    Object.assign(this, where);
  }
}

const LONGEST_EXCERPT = 60;

/** A piece of the input, short and safe to print. */
export function excerpt(text: string): string {
  const short = text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
  return short.replace(/\p{C}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
