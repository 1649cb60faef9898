import type { Rounding } from "@tourwright/formats/solvers";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { TravelFlags } from "./travel-flags.js";

/** How to read files that are not requests, and the zone in which to write a stop list. */
export interface ImportFlags extends Pick<TravelFlags, "osm"> {
  readonly vehicles?: string;
  readonly timezone?: string;
  readonly encoding?: string;
  readonly date?: string;
  readonly column?: Record<string, string>;
  readonly sheet?: string[];
  readonly rounding?: Rounding;
}

export function addImportFlags(command: Command): Command {
  const timezone = checkedBy((timeZone) => new Intl.DateTimeFormat("en", { timeZone }), "Europe/Berlin or UTC");
  const encoding = checkedBy((label) => new TextDecoder(label), "windows-1251 or shift_jis");
  const rounding = new Option("--rounding <mode>", "how to round a benchmark's distances (default: as published)");
  return command
    .option("--vehicles <file>", "a CSV file or workbook of vehicles, to go with one of shipments")
    .option(
      "--timezone <zone>",
      "the zone of local times in sheets, read or written, and in tables and reports",
      timezone,
    )
    .option("--encoding <name>", "the encoding of CSV files that are not Unicode", encoding)
    .option("--date <day>", "the day of times that have none in the sheets, such as 2026-03-31", day)
    .option("--column <heading=field>", 'read a column as this field, such as "Kilos=demand (kg)"; repeat it', column)
    .option("--sheet <name>", "read only this sheet of a workbook; repeat it", (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .addOption(rounding.choices(["round", "dimacs", "exact"]));
}

function day(text: string): string {
  if (new Date(text).toJSON()?.slice(0, 10) === text) return text;
  throw new InvalidArgumentError("Write the year first, as in 2026-03-31.");
}

function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.lastIndexOf("=");
  if (at < 1) throw new InvalidArgumentError('Write "Heading=field", or "Heading=" to leave the column out.');
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1).trim() };
}

function checkedBy(use: (name: string) => unknown, examples: string): (name: string) => string {
  return (name) => {
    try {
      use(name);
      return name;
    } catch {
      throw new InvalidArgumentError(`Use a name such as ${examples}.`);
    }
  };
}
