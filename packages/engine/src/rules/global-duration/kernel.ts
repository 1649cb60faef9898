// The cost of the time from the first vehicle's start to the last one's end. Every route fits in a span that begins by
// its latest start, lasts to its earliest end, and is as long as its least duration; so three numbers of each decide it.
import { due, durationOf, ready } from "../../kernel/assembly/clock";
import { newDuration, newEnd, newStart } from "../../kernel/assembly/insertion";
import { spend } from "../../kernel/assembly/meter";
import { routeCount, startOf } from "../../kernel/assembly/model";
import { NEVER } from "../../kernel/assembly/room";
import { isRestoring, setTie, ties } from "../../kernel/assembly/ties";
import { addPlanCost, isDriven } from "../../kernel/assembly/tours";
import { noteTimeRule } from "../../kernel/assembly/verdict";

export let spanRate: f64 = 0;
/** Where its ties begin: those three numbers for the plan, for the routes outside the subproblem, and for each route. */
export let firstSpanTie: i32 = 0;

// The start is kept negative, so that the plan's number is always the largest.
const START = 0;
const END = 1;
const DURATION = 2;

function spanOf(negativeStart: i32, end: i32, duration: i32): i32 {
  return max(0, max(end + negativeStart, duration));
}

function planSpan(): i32 {
  return spanOf(ties[firstSpanTie + START], ties[firstSpanTie + END], ties[firstSpanTie + DURATION]);
}

function note(route: i32, start: i32, end: i32, duration: i32): void {
  if (isRestoring) return;
  const before = planSpan();
  noteField(route, START, -start);
  noteField(route, END, end);
  noteField(route, DURATION, duration);
  addPlanCost(spanRate * (planSpan() - before));
}

function noteField(route: i32, field: i32, value: i32): void {
  const ofPlan = firstSpanTie + field;
  const own = ofPlan + 3 * (route + 2);
  const wasLargest = ties[own] === ties[ofPlan];
  if (ties[own] === value) return;
  setTie(own, value);
  if (value >= ties[ofPlan]) setTie(ofPlan, value);
  else if (wasLargest) {
    let largest = value;
    for (let other = 1; other < routeCount + 2; other++) largest = max(largest, ties[ofPlan + 3 * other]);
    setTie(ofPlan, largest);
    spend(routeCount >> 1);
  }
}

export function price(route: i32): f64 {
  const start = startOf(route);
  if (isDriven(route)) note(route, max(due[start], ready[start]), ready[start + 1], durationOf(route));
  else note(route, NEVER, -NEVER, 0);
  noteTimeRule(true);
  spend(6);
  return 0;
}

export function timed(route: i32, start: i32, end: i32): void {
  note(route, start, end, end - start);
}

export function estimate(_route: i32, _isMarked: bool): f32 {
  const start = max(ties[firstSpanTie + START], -newStart);
  const end = max(ties[firstSpanTie + END], newEnd);
  return <f32>(spanRate * (spanOf(start, end, max(ties[firstSpanTie + DURATION], newDuration)) - planSpan()));
}
