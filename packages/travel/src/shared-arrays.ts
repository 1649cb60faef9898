/** Search threads share such a buffer instead of copying it. A page that is not cross-origin isolated has none. */
function allocate(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === "undefined" ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
}

export function sharedFloats(length: number): Float64Array {
  return new Float64Array(allocate(length * Float64Array.BYTES_PER_ELEMENT));
}

export function sharedSingles(length: number): Float32Array {
  return new Float32Array(allocate(length * Float32Array.BYTES_PER_ELEMENT));
}

export function sharedIntegers(values: readonly number[]): Int32Array {
  const array = new Int32Array(allocate(values.length * Int32Array.BYTES_PER_ELEMENT));
  array.set(values);
  return array;
}
