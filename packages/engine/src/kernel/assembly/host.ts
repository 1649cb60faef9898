// What the kernel asks of the host; see ../loaded-plan.ts.
import { Ints, MOST_STOPS } from "./room";

/** Writes the leg between two places into this cell of the tables of legs. */
export declare function measureLeg(kind: i32, from: i32, to: i32, cell: i32): void;
/** Writes its seconds in each layer of the traffic, from this cell of `layerSeconds` on. */
export declare function measureLayers(kind: i32, from: i32, to: i32, cell: i32): void;
/** A leg's length in full precision. */
export declare function exactMeters(kind: i32, from: i32, to: i32): f64;
/** A cell of the table of terms, where there is no such table. */
export declare function lookUpTerms(kind: i32, visit: i32): f32;
/** What the cheapest times of a route cost; Infinity if it has none. It fills `timing`. */
export declare function timeRoute(route: i32): f64;
/** Throws unless the pricer agrees with a feasible route's cost. */
export declare function audit(route: i32): void;

/** The start and end of the route that was timed last, and the work that this took. */
export const timing = changetype<Ints>(memory.data(12));
/** By visit of that route: when it begins. */
export const scheduled = changetype<Ints>(memory.data(4 * MOST_STOPS));
