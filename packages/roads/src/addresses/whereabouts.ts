// What an address says, beside its street and number, of where it lies.
import { countryCoded, countryNamed } from "./countries.js";
import type { Gazetteer } from "./gazetteer.js";

export interface Whereabouts {
  /** What may be a postcode, also in two words. */
  readonly postcodes: string[];
  /** For each name of a town that it gives, the map's towns that go by that name. */
  readonly towns: string[][];
  /** The ISO codes of the countries that it names. */
  readonly countries: string[];
  /** Those of words that may mean something else: two letters, or a name before the street. */
  readonly possibleCountries: string[];
  /** Whether it has words in the place of a town that the map does not know. */
  hasUnknownTown: boolean;
  /** Whether it has other unknown words, before the street or in brackets. They may be a name, or a town. */
  hasUnknownWords: boolean;
}

/** The lines of words before the street, after it, and in brackets. */
type Lines = Record<"earlier" | "later" | "remarks", readonly (readonly string[])[]>;

export function whereaboutsIn(lines: Lines, gazetteer: Gazetteer): Whereabouts {
  const found: Whereabouts = {
    postcodes: Object.values(lines).flat().flatMap(postcodesIn),
    towns: [],
    countries: [],
    possibleCountries: [],
    hasUnknownTown: false,
    hasUnknownWords: false,
  };
  function read(words: readonly string[], place: keyof Lines): void {
    if (words.length === 0) return;
    const isWider = found.towns.length > 0 && gazetteer.hasState(words);
    const [towns, rest] = isWider ? [[], []] : townAtStart(words, gazetteer);
    if (towns.length > 0) {
      // In `Garching (München)`, the brackets only say what the town is near.
      if (place === "remarks" && found.hasUnknownTown) return;
      found.hasUnknownTown ||= place === "remarks" && found.hasUnknownWords && found.towns.length === 0;
      found.towns.push(towns);
      // Before the street, what follows a town is the rest of a customer's name.
      if (place !== "earlier") read(rest, place);
    } else if (!isWider) readOther(words, place);
  }
  function readOther(words: readonly string[], place: keyof Lines): void {
    const country = countryNamed(words);
    if (country) found[place === "earlier" ? "possibleCountries" : "countries"].push(country);
    else if (words.every((word) => word.length <= 2)) {
      if (place !== "earlier") found.possibleCountries.push(...words.flatMap((word) => countryCoded(word) ?? []));
    } else {
      // One word in brackets may tell a town from its namesake, as in `Frankfurt (Oder)`.
      const qualifiesTown = place === "remarks" && words.length === 1 && found.towns.length > 0;
      found[place === "later" || qualifiesTown ? "hasUnknownTown" : "hasUnknownWords"] = true;
    }
  }
  for (const place of ["earlier", "later", "remarks"] as const) {
    for (const words of lines[place]) {
      const isPartOfPostcode = (word: string, at: number): boolean =>
        /\d/.test(word) || gazetteer.hasPostcode(`${words[at - 1]}${word}`);
      read(
        words.filter((word, at) => !isPartOfPostcode(word, at)),
        place,
      );
    }
  }
  return found;
}

function postcodesIn(words: readonly string[]): string[] {
  return words.flatMap((word, at) => {
    if (!/\d{3}|^\p{L}{1,2}\d/u.test(word)) return [];
    return /^(\d[a-z\d]{1,2}|[a-z]{2})$/.test(words[at + 1] ?? "") ? [word, word + words[at + 1]] : word;
  });
}

/** `Bad Homburg` is not `Homburg`, but `München-Sendling` is in `München`. Gives the towns and the other words. */
function townAtStart(words: readonly string[], gazetteer: Gazetteer): [towns: string[], rest: readonly string[]] {
  for (const name of [words, words.filter((word) => word.length > 2)]) {
    for (let length = name.length; length > 0; length--) {
      const [taken, towns] = [name.slice(0, length), gazetteer.townsNamed(name.slice(0, length))];
      if (towns.length > 0) return [towns, words.filter((word) => !taken.includes(word))];
    }
  }
  return [[], words];
}
