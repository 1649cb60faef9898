import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { fileError, TravelConfigError } from "../roads/config.js";
import { encodingOf } from "../roads/places-file.js";

export const DELIMITERS = [",", ";", "\t", "|"];

/** What is wrong with one line. */
export class LineError extends Error {}

export async function readText(file: string, maxMegabytes: number): Promise<string> {
  const bytes = await readFile(file).catch((error) => Promise.reject(fileError("read", file, error)));
  if (bytes.length > maxMegabytes * 2 ** 20)
    throw new TravelConfigError(`${file} is over the limit of ${maxMegabytes} MB`);
  if (bytes.toString("latin1", 0, 4) === "PK\x03\x04") {
    throw new TravelConfigError(`${file} is a workbook or an archive. Save the table as CSV.`);
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Visits each line that is neither blank nor a comment. A `LineError` becomes an error that names the line. */
export function forEachLine(
  file: string,
  text: string,
  delimiter: string,
  visit: (cells: string[], line: number) => void,
): void {
  let line = 0;
  try {
    parse(text.replace(/\r\n?/g, "\n"), {
      delimiter,
      comment: "#",
      comment_no_infix: true,
      relax_column_count: true,
      relax_quotes: true,
      on_record(record: string[], { lines }) {
        line = lines;
        const cells = record.map((cell) => cell.trim().replace(/^"(.*)"$/s, "$1"));
        if (cells.some((cell) => cell !== "")) visit(cells, line);
        return null;
      },
    });
  } catch (error) {
    if (error instanceof LineError) throw new TravelConfigError(`${file}, line ${line}: ${error.message}`);
    if (!(error as { code?: string }).code?.startsWith("CSV_")) throw error;
    throw new TravelConfigError(`${file}: ${(error as Error).message}`);
  }
}

/** With a decimal point or comma. NaN for anything else. */
export function numberOf(text: string): number {
  return /^\+?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
}
