// A subproblem, as the host writes it. Its stops are the visits, then each route's start and end, then stops at the hub.
import {
  Doubles,
  Floats,
  Ints,
  LIST,
  MOST_LEGS,
  MOST_LOAD_TYPES,
  MOST_ORDERS,
  MOST_ROUTES,
  MOST_STOPS,
  MOST_TERMS,
  MOST_VISITS,
  MOST_WINDOWS,
} from "./room";

export let shipmentCount: i32 = 0;
export let visitCount: i32 = 0;
export let stopCount: i32 = 0;
export let firstHubStop: i32 = 0;
export let routeCount: i32 = 0;
export let kindCount: i32 = 0;
export let maxActive: i32 = 0;
/** What the vehicles in use must hold together of the first load type, or no price could end their overload. */
export let leastCapacity: f64 = 0;
export let loadTypes: i32 = 0;
/** The length of a row in the tables of legs. */
export let places: i32 = 0;
export let orderCount: i32 = 0;

// The rules in force.
export let hasTimes: bool = false;
export let hasSeveralWindows: bool = false;
export let hasDurations: bool = false;
export let hasBreaks: bool = false;
export let hasDelays: bool = false;
export let hasMixedLoads: bool = false;
export let keepsDeliveriesApart: bool = false;
export let hasTrips: bool = false;
export let hasPairs: bool = false;
export let hasPenalties: bool = false;
export let hasTerms: bool = false;
/** Whether windows and pairs leave any hope for a stretch driven backwards. */
export let mayReverse: bool = false;

// By shipment.
export const firstVisit = changetype<Ints>(memory.data(4 * MOST_VISITS + 4));
/** Infinity if mandatory. */
export const penalty = changetype<Doubles>(memory.data(8 * MOST_VISITS));
/** At `order * shipmentCount + shipment`: the keys of the orders that a pool is inserted in. NaN stands for a random one. */
export const orderKeys = changetype<Floats>(memory.data(4 * MOST_ORDERS * MOST_VISITS));

// By visit.
export const shipmentOf = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** The other visit of a pair, or -1. A delivery is numbered next after its pickup. */
export const partner = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** How long its loading at the hub takes, when that can begin, and when it must be over. */
export const loading = changetype<Ints>(memory.data(4 * MOST_VISITS));
export const released = changetype<Ints>(memory.data(4 * MOST_VISITS));
export const loadedBy = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** At `visit * LIST`: the nearest visits. */
export const neighbours = changetype<StaticArray<i16>>(memory.data(2 * MOST_VISITS * LIST));
export const neighbourCount = changetype<Ints>(memory.data(4 * MOST_VISITS));
/** At `visit * kindCount + kind`: its cost on that kind of vehicle, or Infinity if it is barred from it. */
export const terms = changetype<Floats>(memory.data(4 * MOST_TERMS));

// By stop.
/** Its row and column in the tables of legs. A visit's is its own number. */
export const place = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const service = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** The earliest and the latest start over all its windows. */
export const opens = changetype<Ints>(memory.data(4 * MOST_STOPS));
export const closes = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** Its range of gaps between windows, each from the close of one to the opening of the next. */
export const firstGap = changetype<Ints>(memory.data(4 * MOST_STOPS + 4));
export const gapBegins = changetype<Ints>(memory.data(4 * MOST_WINDOWS));
export const gapEnds = changetype<Ints>(memory.data(4 * MOST_WINDOWS));
/** At `stop * loadTypes + type`: the change in load. For a tethered visit, what it gets from the hub. */
export const demand = changetype<Doubles>(memory.data(8 * MOST_STOPS * MOST_LOAD_TYPES));
/** By load type: one over the average visit's amount. */
export const loadWeight = changetype<Doubles>(memory.data(8 * MOST_LOAD_TYPES));

// By route. Those whose vehicles are of one type, a *kind* here, are numbered in a row.
export const kindOf = changetype<Ints>(memory.data(4 * MOST_ROUTES));
/** By kind. */
export const firstRoute = changetype<Ints>(memory.data(4 * MOST_ROUTES + 4));
export const fixedCost = changetype<Doubles>(memory.data(8 * MOST_ROUTES));
/** At `route * loadTypes + type`. */
export const capacity = changetype<Doubles>(memory.data(8 * MOST_ROUTES * MOST_LOAD_TYPES));
/** At `route * 6`: the fields of the `Tariff` on its duration, in their order. */
export const durationTariff = changetype<Doubles>(memory.data(8 * MOST_ROUTES * 6));
/** A vehicle with no break has one of no length before its start. */
export const breakEarliest = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const breakLatest = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const breakLength = changetype<Ints>(memory.data(4 * MOST_ROUTES));
/** Where its rows per origin and its rows per destination begin in the tables of legs, and the factor on their costs. */
export const outbound = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const inbound = changetype<Ints>(memory.data(4 * MOST_ROUTES));
export const rate = changetype<Floats>(memory.data(4 * MOST_ROUTES));

// The tables of legs lie beyond all other arrays.
export const costs = changetype<Floats>(1 << 23);
/** Travel and delay. */
export const times = changetype<Ints>((1 << 23) + 4 * MOST_LEGS + 2048);
export const delays = changetype<Ints>((1 << 23) + 8 * MOST_LEGS + 4096);

export function startOf(route: i32): i32 {
  return visitCount + 2 * route;
}

export function endOf(route: i32): i32 {
  return visitCount + 2 * route + 1;
}

export function cellOf(route: i32, from: i32, to: i32): i32 {
  return outbound[route] + place[from] * places + place[to];
}

export function termsOf(route: i32, stop: i32): f32 {
  return hasTerms && stop < visitCount ? terms[stop * kindCount + kindOf[route]] : 0;
}
