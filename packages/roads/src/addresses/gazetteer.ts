import leven from "leven";
import type { AddressBook } from "./address-book.js";
import { keysOf, looseKeysOf, postcodeKey, wordsOf } from "./spelling.js";

/** Of the names that share most trigrams with a misspelt one, this many are compared letter by letter. */
const SHORTLIST = 30;
/** What follows a town's name only to tell it from a namesake, as in `Frankfurt am Main`. */
const QUALIFIER = /\s*[(/,].*|\s(am|an|im|in|bei|ob|vor|upon|on|sur|en|aan|de|del|da|do)\s.*/i;

/** Looks up the names of an address book, however they are spelt. */
export class Gazetteer {
  private readonly streetsByKey = new Map<string, number[]>();
  private readonly streetsByLooseKey = new Map<string, number[]>();
  private readonly townsByKey = new Map<string, string[]>();
  private readonly stateKeys: ReadonlySet<string>;
  private readonly postcodes: ReadonlySet<string>;
  private keysByTrigram?: Map<string, string[]>;

  constructor({ streets, localities, states, aliases }: AddressBook) {
    const namesOf = (name: string): string[] => [name, ...(aliases.get(name) ?? [])];
    streets.forEach((name, street) => {
      for (const words of [...new Set([...namesOf(name), name.replace(/\(.*\)/, ""), ...name.split(/\s[-–]\s/)])].map(
        wordsOf,
      )) {
        file(this.streetsByKey, keysOf(words), street);
        file(this.streetsByLooseKey, looseKeysOf(words), street);
      }
    });
    for (const town of new Set(localities.flatMap(({ towns }) => towns))) {
      const forms = namesOf(town).flatMap((name) => [name, name.replace(QUALIFIER, "")]);
      for (const form of forms) file(this.townsByKey, keysOf(wordsOf(form)), town);
    }
    this.stateKeys = new Set(states.flatMap(namesOf).flatMap((name) => keysOf(wordsOf(name))));
    this.postcodes = new Set(localities.flatMap(({ postcodes }) => postcodes.map(postcodeKey)));
  }

  streetsNamed(words: readonly string[]): number[] {
    const exact = lookUp(this.streetsByKey, keysOf(words));
    return exact.length > 0 ? exact : lookUp(this.streetsByLooseKey, looseKeysOf(words));
  }

  townsNamed(words: readonly string[]): string[] {
    return lookUp(this.townsByKey, keysOf(words));
  }

  hasState(words: readonly string[]): boolean {
    return keysOf(words).some((key) => this.stateKeys.has(key));
  }

  hasPostcode(word: string): boolean {
    return this.postcodes.has(postcodeKey(word));
  }

  /** The streets whose names are nearest to any of these, the nearest first. */
  streetsLike(names: readonly (readonly string[])[], count: number): number[] {
    const ranked = names.flatMap((words) => {
      const [wanted] = keysOf(words);
      return this.shortlistFor(wanted).map((key) => ({ key, unlikeness: leven(key, wanted) / wanted.length }));
    });
    const keys = ranked.sort((a, b) => a.unlikeness - b.unlikeness).map(({ key }) => key);
    return lookUp(this.streetsByKey, keys).slice(0, count);
  }

  private shortlistFor(wanted: string): string[] {
    if (!this.keysByTrigram) {
      this.keysByTrigram = new Map();
      for (const key of this.streetsByKey.keys()) file(this.keysByTrigram, trigramsOf(key), key);
    }
    const shared = new Map<string, number>();
    for (const trigram of trigramsOf(wanted)) {
      for (const key of this.keysByTrigram.get(trigram) ?? []) shared.set(key, (shared.get(key) ?? 0) + 1);
    }
    const ranked = [...shared].sort(([a, inA], [b, inB]) => inB - inA || a.length - b.length);
    return ranked.slice(0, SHORTLIST).map(([key]) => key);
  }
}

function trigramsOf(key: string): string[] {
  return [...new Set(Array.from(key, (_, at) => ` ${key} `.slice(at, at + 3)))];
}

function file<T>(index: Map<string, T[]>, keys: readonly string[], value: T): void {
  for (const key of keys) if (key !== "" && !index.get(key)?.push(value)) index.set(key, [value]);
}

function lookUp<T>(index: ReadonlyMap<string, readonly T[]>, keys: readonly string[]): T[] {
  return [...new Set(keys.flatMap((key) => index.get(key) ?? []))];
}
