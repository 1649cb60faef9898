import type { Locality } from "./address-book.js";
import type { Reading } from "./parse-address.js";
import { postcodeKey } from "./spelling.js";

export interface Verdict {
  /** Negative if the locality lies elsewhere. */
  readonly score: number;
  readonly doubt?: string;
}

/** Where two letters after a town are a state or a province. */
const ABBREVIATING_STATES = ["AU", "BR", "CA", "CH", "IN", "IT", "MX", "US"];

/** A town and a postcode back each other up: if one agrees, the other may be wrong. */
export function agreementOf(locality: Locality, reading: Reading): Verdict {
  const { towns, postcodes, hasUnknownTown } = reading;
  const [hasTown, hasPostcode] = [towns.length > 0 || hasUnknownTown, postcodes.length > 0];
  // A locality's first town is the surest.
  const townsMet = locality.towns.reduce(
    (sum, town, at) => sum + (towns.flat().includes(town) ? (at === 0 ? 1.5 : 1) : 0),
    0,
  );
  const postcodeMet = postcodes.some((given) => locality.postcodes.some((mapped) => isSameArea(given, mapped)));
  const townDiffers = hasTown && townsMet === 0 && locality.towns.length > 0;
  const postcodeDiffers = hasPostcode && !postcodeMet && locality.postcodes.length > 0;
  const score = townsMet + (postcodeMet ? 2 : 0);
  const isAbroad = (country: string): boolean => locality.countries.length > 0 && !locality.countries.includes(country);
  // Postcodes recur from country to country, so it takes the town as well to outweigh one.
  if (reading.countries.some(isAbroad)) {
    return { score: postcodeMet && townsMet > 0 ? score : -1, doubt: "has another country on the map" };
  }
  if (townDiffers || postcodeDiffers) {
    return { score: score > 0 ? score : -1, doubt: `has another ${townDiffers ? "town" : "postcode"} on the map` };
  }
  if (reading.hasSecondNumber) return { score, doubt: "has two numbers" };
  if (postcodeMet && townsMet > 0) return { score };
  if (
    reading.possibleCountries.some(isAbroad) &&
    !locality.countries.some((own) => ABBREVIATING_STATES.includes(own))
  ) {
    return { score, doubt: "may name another country" };
  }
  const namesOtherPlace = hasUnknownTown || towns.some((named) => !named.some((town) => locality.towns.includes(town)));
  if (townsMet > 0 && namesOtherPlace) return { score, doubt: "also names a place that the map cannot confirm" };
  if (score > 0) return { score };
  if (hasTown || hasPostcode) return { score, doubt: "has a town or postcode that the map cannot confirm" };
  return { score, doubt: reading.hasUnknownWords ? "has words that the map does not know, and no town" : undefined };
}

/** `4000` is the area of `4000-123`, and `SW1A` that of `SW1A 1AA`. */
function isSameArea(given: string, mapped: string): boolean {
  const areaOf = (postcode: string): string => postcodeKey(postcode.split(/[- ]/)[0]);
  const [a, b] = [given, mapped].map(postcodeKey);
  return a === b || a === areaOf(mapped) || areaOf(given) === b;
}
