/** Input that cannot be read. */
export class ReadError extends Error {
  override readonly name = "ReadError";
  readonly line?: number;
  readonly column?: number;
  readonly path?: string;

  constructor(message: string, where: { line?: number; column?: number; path?: string } = {}) {
    super(message);
    Object.assign(this, where);
  }
}
