// The sizes of the arrays. In the fixed build they are the constants below, and every array has a fixed address. In the
// sized build the host gives each `MOST_` its value, and the arrays are laid out as the kernel starts: see kernel-build/main.js.
export const IS_SIZED: bool = false;
/** The build that the tests run, with bounds checks and an audit of each accepted step. */
export const IS_CHECKED: bool = false;

// The sizes are odd, so that the arrays do not compete for the same cache lines.
export const MOST_VISITS: i32 = 2640;
export const MOST_ROUTES: i32 = 1040;
/** Visits, two ends for each route, and stops at hubs. */
export const MOST_STOPS: i32 = 7376;
export const MOST_LOAD_TYPES: i32 = 4;
export const MOST_WINDOWS: i32 = 65536;
export const MOST_ORDERS: i32 = 24;
export const MOST_HUBS: i32 = 200;
/** The ways in which tethered visits can be handled at hubs. */
export const MOST_HUB_ENDS: i32 = 8200;
/** Cells of the tables by kind of vehicle: of visits, and of kinds of visit. */
export const MOST_TERMS: i32 = 262144;
export const MOST_EXTRAS: i32 = 8200;
/** Cells of each table of legs. Memory is taken only for those in use. */
export const MOST_LEGS: i32 = 8388608;
/** Lists of neighbours. */
export const MOST_LISTS: i32 = 2640;
/** The numbers by which rules tie routes together. */
export const MOST_TIES: i32 = 8200;

/** The length of a list of neighbours. */
export const LIST: i32 = 64;
/** Later than any time of a model, yet a few can be added in 32 bits. */
export const NEVER: i32 = 1 << 27;
/** A cost this high stands for a broken rule. Unlike Infinity, it can be multiplied by zero. */
export const FORBIDDEN: f32 = 1e20;
export const UNSERVED: i32 = -1;

export type Flags = StaticArray<bool>;
export type Ints = StaticArray<i32>;
export type Longs = StaticArray<i64>;
export type Floats = StaticArray<f32>;
export type Doubles = StaticArray<f64>;
/** A visit in a list of neighbours. The sized build widens it. */
export type Neighbour = i16;
export type Neighbours = StaticArray<Neighbour>;
