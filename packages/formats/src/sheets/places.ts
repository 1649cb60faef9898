import { type Addresses, addressIn, WRITE_COORDINATES } from "./addresses.js";
import { plain } from "./numbers.js";
import type { Location } from "./sheet.js";
import { BadCell, bad, type Cell, type Row } from "./table.js";

export interface Place {
  readonly location: Location;
  /** Words that stand beside the coordinates, such as the address. */
  readonly description?: string;
}

const DEGREES = String.raw`[-+]?\d{1,3}(?:[.,]\d+)?`;
const SINGLE = new RegExp(`^${DEGREES}(?:e[-+]?\\d+)?°?$`, "i");
// "47,6" alone is one number or two, so a bare comma parts only numbers with points.
const PAIRS = [
  new RegExp(String.raw`^\(? ?(${DEGREES})°?(?: ?; ?|,? +| , )(${DEGREES})°? ?\)?$`),
  /^\(?([-+]?\d{1,3}\.\d+),([-+]?\d{1,3}(?:\.\d+)?)\)?$/,
];

function pairIn(text: string): RegExpExecArray | null | undefined {
  return PAIRS.map((pattern) => pattern.exec(plain(text))).find(Boolean);
}

export function isCoordinates(text: string): boolean {
  return Boolean(pairIn(text));
}

/** From the columns `<prefix>Lat` and `<prefix>Lng`, or else a cell that holds both, or else the address. */
export function placeOf(row: Row, prefix: string, addresses: Addresses): Place | undefined {
  const [lat, lng, coordinates, whole] = ["lat", "lng", "coordinates", "address"].map((field) =>
    row.cells.get(prefix + field),
  );
  const both = coordinates ?? whole;
  const pair = both && pairIn(both.text);
  if (coordinates && !pair) throw bad(coordinates, `is not coordinates; ${WRITE_COORDINATES}`);
  const written = both && pair && { latitude: degrees(both, 90, pair[1]), longitude: degrees(both, 180, pair[2]) };
  const address = addressIn(row, prefix, written && both === whole ? undefined : whole);
  if (lat && lng) {
    const location = { latitude: degrees(lat, 90), longitude: degrees(lng, 180) };
    if (written && Math.hypot(written.latitude - location.latitude, written.longitude - location.longitude) > 1e-4) {
      throw new BadCell(both.place, "disagrees with the row's latitude and longitude; keep one");
    }
    return { location, description: address?.text };
  }
  if (lat || lng) {
    degrees((lat ?? lng) as Cell, 180);
    throw new BadCell(row.placeOf(prefix + (lat ? "lng" : "lat")), `the ${lat ? "longitude" : "latitude"} is missing`);
  }
  if (written) return { location: written, description: address?.text };
  if (!address) return undefined;
  const named = addresses.locationNamed(address.text);
  if (named) return { location: named, description: address.text };
  if (!/\p{L}{2}/u.test(address.text)) throw bad(address, `is not coordinates; ${WRITE_COORDINATES}`);
  const location = addresses.locate(address);
  return location && { location, description: address.text };
}

function degrees(cell: Cell, limit: number, text: string = plain(cell.text)): number {
  if (!SINGLE.test(text)) throw bad(cell, "is not coordinates; write decimal degrees, such as 47.6062");
  const value = Number.parseFloat(text.replace(",", "."));
  if (Math.abs(value) <= limit) return value;
  const problem = limit === 90 ? "a latitude, from -90 to 90; are the two swapped?" : "a longitude, from -180 to 180";
  throw new BadCell(cell.place, `${value} is not ${problem}`);
}
