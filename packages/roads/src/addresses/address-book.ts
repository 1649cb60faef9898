import type { Groups } from "../arrays.js";
import type { Coordinates } from "../geometry.js";

/** Where an entry lies. The first of each is the one to show, and either may be empty. */
export interface Locality {
  readonly towns: readonly string[];
  readonly postcodes: readonly string[];
  /** As ISO codes. Near a border there are several, since its line is known only roughly. */
  readonly countries: readonly string[];
}

/** The addresses of an extract, as plain data. Names are as mapped, so that matching can change with no new file. */
export interface AddressBook {
  readonly streets: readonly string[];
  readonly numbers: readonly string[];
  readonly localities: readonly Locality[];
  /** States, provinces and the like, which an address may name after its town. */
  readonly states: readonly string[];
  /** The other names of a street, a town or a state. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
  /** Houses, and points along streets, which have the empty number. */
  readonly entries: Coordinates & {
    readonly number: Int32Array;
    readonly locality: Int32Array;
    /** 1 for a shop or the like, which only repeats its building's address. */
    readonly isTenant: Uint8Array;
  };
  readonly entriesByStreet: Groups;
}
