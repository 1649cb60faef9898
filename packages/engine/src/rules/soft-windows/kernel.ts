// What it costs to begin a stop before or after its soft window.
import { lesser } from "../../kernel/assembly/cargo";
import {
  beginOf,
  due,
  durationCost,
  durationOf,
  excessDuration,
  lateness,
  ready,
  wageOf,
  windowRank,
  workBefore,
} from "../../kernel/assembly/clock";
import { follower, isPairApart, leader, Visitor } from "../../kernel/assembly/insertion";
import { spend } from "../../kernel/assembly/meter";
import { closes, endOf, firstGap, hasDurations, opens, service, startOf } from "../../kernel/assembly/model";
import { Doubles, Floats, Ints, MOST_STOPS, NEVER } from "../../kernel/assembly/room";
import { addEarly, addLate, cheapestPlace, clearSlopes } from "../../kernel/assembly/slopes";
import { legTime, next, previous, sumsOf } from "../../kernel/assembly/tours";
import { boundTimeCosts, noteTimeRule } from "../../kernel/assembly/verdict";

export const MOST_SOFT_WINDOWS: i32 = 16400;

/** By window. A stop's first is at `stop + firstGap[stop]`. */
export const softOpens = changetype<Ints>(memory.data(4 * MOST_SOFT_WINDOWS));
export const softCloses = changetype<Ints>(memory.data(4 * MOST_SOFT_WINDOWS));
export const earlyRate = changetype<Doubles>(memory.data(8 * MOST_SOFT_WINDOWS));
export const lateRate = changetype<Doubles>(memory.data(8 * MOST_SOFT_WINDOWS));

/** Whether any window charges for being early. */
export let hasEarlyRates: bool = false;

/** Stops that an estimate follows a delay through. From there on it takes the delay's price per second. */
const FOLLOWED = 12;
/** By stop: what the first second of a delay costs, there and further on. */
const delayRate = changetype<Floats>(memory.data(4 * MOST_STOPS));
/** By stop: the window of its earliest start. */
const windowOf = changetype<Ints>(memory.data(4 * MOST_STOPS));
/** By stop: `ready` and `due` if soft windows were kept too, and the price per second of not keeping them. */
const softReady = changetype<Ints>(memory.data(4 * MOST_STOPS));
const softDue = changetype<Ints>(memory.data(4 * MOST_STOPS));
const softReadyRate = changetype<Floats>(memory.data(4 * MOST_STOPS));
const softDueRate = changetype<Floats>(memory.data(4 * MOST_STOPS));
/** By stop: the start that suits it and those before it best. */
const bestBegin = changetype<Ints>(memory.data(4 * MOST_STOPS));

function windowAt(stop: i32, time: i32): i32 {
  return stop + firstGap[stop] + windowRank(stop, time);
}

function windowCost(window: i32, earlyAt: i32, lateAt: i32): f64 {
  return (
    earlyRate[window] * max(0, softOpens[window] - earlyAt) + lateRate[window] * max(0, lateAt - softCloses[window])
  );
}

export function price(route: i32): f64 {
  const start = startOf(route);
  let ofWindows: f64 = 0;
  let mayBeEarly = false;
  let slope: f64 = 0;
  for (let stop = start + 1; stop >= 0; stop = previous[stop]) {
    const window = windowAt(stop, beginOf(stop));
    if (stop !== start + 1 && ready[stop] + legTime[stop] < beginOf(next[stop])) slope = 0;
    if (beginOf(stop) >= softCloses[window]) slope += lateRate[window];
    delayRate[stop] = <f32>slope;
    windowOf[stop] = window;
    ofWindows += windowCost(window, max(due[stop], beginOf(stop)), beginOf(stop));
    mayBeEarly = mayBeEarly || softOpens[window] > beginOf(stop);
  }
  if (hasEarlyRates) summarise(route);
  spend((hasEarlyRates ? 6 : 2) * sumsOf(route).size);
  const shortest = hasDurations ? durationOf(route) : 0;
  const ofEarliest = hasDurations ? ready[start + 1] - ready[start] : 0;
  const isEarliestBest =
    !mayBeEarly &&
    durationCost(route, ofEarliest) === durationCost(route, shortest) &&
    excessDuration(route, ofEarliest) === 0;
  if (isEarliestBest || lateness[route] > 0) {
    boundTimeCosts(ofWindows, 0);
    noteTimeRule(true);
    return 0;
  }
  // The slope trick knows only the part of the tariff that is linear.
  const linear = cheapestTimes(route);
  const duration = bestBegin[start + 1] - bestBegin[start];
  const beyondLinear = durationCost(route, shortest) - wageOf(route) * shortest;
  boundTimeCosts(ofWindows, linear + beyondLinear);
  const neglected = durationCost(route, duration) - wageOf(route) * duration - beyondLinear;
  noteTimeRule(neglected <= 1e-12 * linear && excessDuration(route, duration) === 0);
  return 0;
}

/** Sets `bestBegin` to the cheapest schedule, and returns what it costs in windows and wages. */
function cheapestTimes(route: i32): f64 {
  const start = startOf(route);
  const wage = wageOf(route);
  clearSlopes();
  addEarly(due[start], wage);
  for (let stop = start; stop >= 0; stop = next[stop]) {
    const window = windowOf[stop];
    const shift = workBefore(stop);
    if (softOpens[window] > beginOf(stop)) addEarly(min(softOpens[window], due[stop]) - shift, earlyRate[window]);
    if (softCloses[window] < due[stop]) addLate(softCloses[window] - shift, lateRate[window]);
    if (stop === start + 1) addLate(-2 * NEVER, wage);
    bestBegin[stop] = max(beginOf(stop), cheapestPlace() + shift);
  }
  let total: f64 = 0;
  for (let stop = start + 1; stop >= 0; stop = previous[stop]) {
    if (stop !== start + 1)
      bestBegin[stop] = min(bestBegin[stop], bestBegin[next[stop]] - legTime[stop] - service[stop]);
    total += windowCost(windowOf[stop], bestBegin[stop], bestBegin[stop]);
  }
  spend(5 * sumsOf(route).size);
  return total + wage * (bestBegin[start + 1] - bestBegin[start]);
}

/** As if soft windows were hard, with a missed one forgiven on the spot so that it does not weigh on the rest. */
function summarise(route: i32): void {
  let time = 0;
  let slope: f64 = Infinity;
  for (let stop = startOf(route); stop >= 0; stop = next[stop]) {
    const window = windowOf[stop];
    if (softOpens[window] > time) {
      time = softOpens[window];
      slope = earlyRate[window];
    }
    if (time > softCloses[window]) {
      time = softCloses[window];
      slope = lesser(slope, lateRate[window]);
    }
    if (time <= beginOf(stop)) {
      time = beginOf(stop);
      slope = Infinity;
    }
    softReady[stop] = time + service[stop];
    softReadyRate[stop] = <f32>slope;
    time += service[stop] + legTime[stop];
  }
  time = NEVER;
  for (let stop = endOf(route); stop >= 0; stop = previous[stop]) {
    const window = windowOf[stop];
    if (next[stop] >= 0) time -= service[stop] + legTime[stop];
    if (softCloses[window] < time) {
      time = softCloses[window];
      slope = lateRate[window];
    }
    if (time < softOpens[window]) {
      time = softOpens[window];
      slope = lesser(slope, earlyRate[window]);
    }
    if (time >= due[stop]) {
      time = due[stop];
      slope = Infinity;
    }
    softDue[stop] = time;
    softDueRate[stop] = <f32>slope;
  }
}

export function estimate(_route: i32, isMarked: bool): f32 {
  const ofLeader = costOf(leader, isMarked);
  if (follower.stop < 0) return ofLeader;
  return isPairApart() ? ofLeader + costOf(follower, isMarked) : max(ofLeader, costOf(follower, isMarked));
}

function costOf(visitor: Visitor, isMarked: bool): f32 {
  const ofDelay = delayCost(visitor, isMarked);
  return hasEarlyRates ? max(ofDelay, conflictsOf(visitor, isMarked)) : ofDelay;
}

/** What it costs to be late, for the visitor and the stops that it delays, if all are as early as they can be. */
function delayCost(visitor: Visitor, isMarked: bool): f32 {
  let begin = min(visitor.begin, closes[visitor.stop]);
  let total = windowCost(windowAt(visitor.stop, begin), NEVER, begin);
  let arrival = begin + visitor.trail;
  let passed = 0;
  for (let stop = next[visitor.after]; isMarked && stop >= 0; stop = next[stop], passed++) {
    begin = min(arrival, closes[stop]);
    if (begin <= beginOf(stop)) break;
    if (passed === FOLLOWED) {
      total += <f64>delayRate[stop] * (begin - beginOf(stop));
      break;
    }
    total += lateRate[windowOf[stop]] * max(0, begin - max(beginOf(stop), softCloses[windowOf[stop]]));
    arrival = begin + service[stop] + legTime[stop];
  }
  spend(3 + passed);
  return <f32>total;
}

/** A guess from the conflicts between a visitor's own window and the stops on either side. */
function conflictsOf(visitor: Visitor, isMarked: bool): f32 {
  const after = visitor.after;
  const following = next[after];
  const window = windowAt(visitor.stop, visitor.begin);
  const departure = isMarked ? softReady[after] : ready[after];
  const deadline = isMarked ? softDue[following] : due[following];
  const rateBefore: f32 = isMarked ? softReadyRate[after] : Infinity;
  const rateAfter: f32 = isMarked ? softDueRate[following] : Infinity;
  const arrival = departure + visitor.lead;
  const last = deadline - visitor.trail;
  const already = max(0, departure + legTime[after] - deadline);
  const ownLate = <f32>lateRate[window];
  const ownEarly = <f32>earlyRate[window];
  const squeeze = conflict(arrival - last - already, rateBefore, rateAfter);
  const late = conflict(
    arrival - min(softCloses[window], closes[visitor.stop]),
    rateBefore,
    ownLate > 0 ? ownLate : Infinity,
  );
  const early = conflict(
    max(softOpens[window], opens[visitor.stop]) - last - already,
    ownEarly > 0 ? ownEarly : Infinity,
    rateAfter,
  );
  spend(6);
  return max(squeeze, max(late, early));
}

/** The cheaper side gives way. */
function conflict(seconds: i32, oneRate: f32, otherRate: f32): f32 {
  const slope = oneRate < otherRate ? oneRate : otherRate;
  return seconds > 0 && slope < Infinity ? <f32>seconds * slope : 0;
}
