// OSRM's segment speed file: from node, to node, km/h, and any further columns.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { SegmentSpeeds } from "@tourwright/roads/internal";
import { TravelConfigError } from "../roads/config.js";
import { DELIMITERS, forEachLine, LineError, numberOf, readText } from "./csv-lines.js";

const MAX_MEGABYTES = 100;
const MAX_KMH = 300;
/** Data frames write whole numbers with a point. */
const NODE_ID = /^\d{1,15}(\.0)?$/;

export interface SpeedsFile extends SegmentSpeeds {
  readonly name: string;
}

/** Throws `TravelConfigError`. */
export async function readSpeeds(file: string): Promise<SpeedsFile> {
  const text = await readText(file, MAX_MEGABYTES);
  const delimiter = /^[ "]*\d[\d.]*[ "]*([,;\t|])/m.exec(text)?.[1] ?? DELIMITERS[0];
  const [from, to, kmh]: number[][] = [[], [], []];
  forEachLine(file, text, delimiter, (cells) => {
    const [start, end = "", speed = ""] = cells;
    const isHeading = kmh.length === 0 && !/^-?\d/.test(start) && !/^-?\d/.test(end);
    if (isHeading) return;
    if (!NODE_ID.test(start) || !NODE_ID.test(end)) {
      throw new LineError("write the ids of two OpenStreetMap nodes in full, and then km/h, as in 50267,27780,32");
    }
    const value = numberOf(speed);
    if (!(value <= MAX_KMH))
      throw new LineError(`the speed ${JSON.stringify(speed)} must be km/h, from 0 to ${MAX_KMH}`);
    from.push(Number(start));
    to.push(Number(end));
    kmh.push(value);
  });
  if (kmh.length === 0) throw new TravelConfigError(`${file} has no speeds: from node, to node, km/h`);
  const columns = { from: Float64Array.from(from), to: Float64Array.from(to), kmh: Float64Array.from(kmh) };
  const key = createHash("sha256").update(columns.from).update(columns.to).update(columns.kmh).digest("base64url");
  return { ...columns, key, name: basename(file) };
}
