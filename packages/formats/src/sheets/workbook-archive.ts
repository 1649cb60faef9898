import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { excerpt, ReadError } from "../read-error.js";

/** A tab's rows are read as a stream. The other parts are kept whole, so they get less. */
const MOST_BYTES = { ofTab: 500_000_000, ofOtherPart: 100_000_000 };
const CHUNK_BYTES = 1 << 18;
const SAVE_AS = "save it as an Excel workbook (.xlsx) or as CSV";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface XmlVisitor {
  open?(element: string, attributes: Attributes): void;
  /** With the text that stands directly before the end tag. */
  close?(element: string, text: string): void;
}

/** The XML parts of a workbook, each unpacked when it is asked for. */
export class Archive {
  private unpackedBytes = 0;

  constructor(
    readonly name: string,
    private readonly bytes: Uint8Array,
  ) {
    if (bytes[0] !== 0x50) throw new ReadError(`${name} is an old .xls workbook, or has a password; ${SAVE_AS}`);
  }

  /** Visits the elements of a part. False if there is no such part. */
  walk(path: string, visitor: XmlVisitor, size: keyof typeof MOST_BYTES = "ofOtherPart"): boolean {
    const part = this.unpack(path, MOST_BYTES[size]);
    if (!part) return false;
    const parser = new SaxesParser({ position: false, xmlns: false });
    const local = (name: string): string => name.slice(name.indexOf(":") + 1);
    let text = "";
    const addText = (more: string): void => {
      text += more;
    };
    parser.on("opentag", ({ name, attributes }) => {
      text = "";
      visitor.open?.(local(name), attributes);
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("closetag", ({ name }) => visitor.close?.(local(name), text));
    parser.on("error", ({ message }) => {
      throw this.unreadable(`${path}: ${excerpt(message)}`);
    });
    const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8");
    for (let at = 0; at < part.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(part.subarray(at, at + CHUNK_BYTES), { stream: true }));
    }
    parser.close();
    return true;
  }

  unreadable(problem: string): ReadError {
    return new ReadError(`${this.name} cannot be read as a workbook: ${problem}`);
  }

  noWorkbook(): ReadError {
    return new ReadError(`${this.name} is an archive but no .xlsx workbook; ${SAVE_AS}`);
  }

  private unpack(path: string, limit: number): Uint8Array | undefined {
    const over = (most: number): ReadError =>
      new ReadError(`${this.name} unpacks to more than the limit of ${most / 1e6} MB`);
    try {
      // A part is inflated into a buffer of its declared size, so a false size gains nothing.
      const parts = unzipSync(this.bytes, {
        filter: ({ name, size, originalSize }) => {
          if (name.replaceAll("\\", "/").toLowerCase() !== path.toLowerCase()) return false;
          const bytes = Math.max(size, originalSize);
          this.unpackedBytes += bytes;
          if (bytes > limit) throw over(limit);
          if (this.unpackedBytes > MOST_BYTES.ofTab) throw over(MOST_BYTES.ofTab);
          return true;
        },
      });
      return Object.values(parts)[0];
    } catch (error) {
      throw error instanceof ReadError ? error : new ReadError(`${this.name} is damaged or cut short; save it again`);
    }
  }
}
