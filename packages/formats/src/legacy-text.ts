import { ReadError } from "./read-error.js";
import { sourceOf } from "./source.js";

export interface Decoded {
  readonly text: string;
  /** The bytes were not Unicode, so the code page was used. */
  readonly legacy: boolean;
}

/** Decodes as requests are decoded, but falls back on a code page: spreadsheets and old benchmarks still use them. */
export function decodeText(input: Uint8Array | string, codePage: string = "windows-1252"): Decoded {
  try {
    const source = sourceOf(input, { format: "json" });
    return { text: "text" in source ? source.text : "", legacy: false };
  } catch (error) {
    if (typeof input === "string" || !(error instanceof ReadError) || !error.message.includes("not valid UTF-8")) {
      throw error;
    }
    // Node 20 takes windows-1252 for Latin-1, and loses the euro sign, unless it is streaming.
    const decoder = new TextDecoder(codePage);
    return { text: decoder.decode(input, { stream: true }) + decoder.decode(), legacy: true };
  }
}
