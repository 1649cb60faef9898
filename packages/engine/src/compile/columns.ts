export const NO_DOUBLES = new Float64Array(0);

/** Arrays that lie side by side in memory. */
export function columns(count: number, length: number): Float64Array<ArrayBuffer>[] {
  const buffer = new ArrayBuffer(8 * count * length);
  return Array.from({ length: count }, (_, column) => new Float64Array(buffer, 8 * column * length, length));
}
