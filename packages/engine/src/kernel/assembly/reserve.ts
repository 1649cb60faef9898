// In the sized build, `reserve` stands in for `memory.data`.
let firstFree: usize = __heap_base;

/** Zeroed memory, behind a header from which a bounds check reads its size. */
export function reserve(bytes: i32, _alignment: i32 = 16): usize {
  const address = (firstFree + 64 + 63) & ~63;
  firstFree = address + bytes;
  const lacking = <i32>(firstFree >> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) unreachable();
  store<i32>(address - 4, bytes);
  return address;
}
