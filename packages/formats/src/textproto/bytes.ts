export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const APOSTROPHE = 0x27;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const NINE = 0x39;
export const OPEN_ANGLE = 0x3c;
export const CLOSE_ANGLE = 0x3e;
export const BACKSLASH = 0x5c;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** By byte: 1 if it can be part of a name or a number. */
export const IN_WORD: Uint8Array = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(/[\w.+-]/.test(String.fromCharCode(byte))),
);

export function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function hasAt(bytes: Uint8Array, offset: number, word: Uint8Array): boolean {
  for (let index = 0; index < word.length; index++) if (bytes[offset + index] !== word[index]) return false;
  return true;
}

export function endOfLine(bytes: Uint8Array, offset: number): number {
  for (let end = offset; end < bytes.length; end++) {
    const byte = bytes[end];
    if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return end;
  }
  return bytes.length;
}
