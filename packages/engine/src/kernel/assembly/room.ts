// Every array has a fixed address and size. The sizes are odd, so that the arrays do not compete for the same cache lines.
export const MOST_VISITS: i32 = 2640;
export const MOST_ROUTES: i32 = 1040;
/** Visits, two ends for each route, and a stop at the hub for each visit. */
export const MOST_STOPS: i32 = 2 * MOST_VISITS + 2 * MOST_ROUTES + 16;
export const MOST_LOAD_TYPES: i32 = 4;
export const MOST_WINDOWS: i32 = 1 << 16;
export const MOST_ORDERS: i32 = 24;
/** Cells of the table of visits by kinds of vehicle. */
export const MOST_TERMS: i32 = 1 << 18;
/** Cells of each table of legs. Memory is taken only for those in use. */
export const MOST_LEGS: i32 = 1 << 23;
/** The length of a list of neighbours. */
export const LIST: i32 = 64;

/** Later than any time of a model, yet a few can be added in 32 bits. */
export const NEVER: i32 = 1 << 27;
/** A cost this high stands for a broken rule. Unlike Infinity, it can be multiplied by zero. */
export const FORBIDDEN: f32 = 1e20;
export const UNSERVED: i32 = -1;

export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;
