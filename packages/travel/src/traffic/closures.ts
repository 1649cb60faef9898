// Splits a plan's time wherever a road opens or closes.
import type { RoadConditions, RoadEngine, RoadProfile } from "../road-engine.js";
import type { Span } from "./traffic.js";

/** Each is one more weighing of the map, and one more table. */
export const MAX_STATES = 6;
const MAX_CHANGES = 100;

export interface Closures {
  /** Each lasts until the next. Those in which the same roads are closed share their profile. */
  readonly phases: readonly { readonly start: number; readonly profile: RoadProfile }[];
  /** The profile that holds for longest. */
  readonly usual: RoadProfile;
  readonly conditions: readonly RoadConditions[];
}

/** With more than `maxStates` states of the roads there is one phase, in which all that ever closes is closed. */
export async function closuresOf(
  profile: RoadProfile,
  reach: Span,
  maxStates: number,
  roads: RoadEngine,
  signal: AbortSignal,
): Promise<Closures> {
  const whole = { ...profile, span: reach };
  const overall = await roads.conditions?.(whole, signal);
  const unsplit = {
    phases: [{ start: -Infinity, profile: whole }],
    usual: whole,
    conditions: overall ? [overall] : [],
  };
  if (!overall || overall.changes.length === 0 || overall.changes.length > MAX_CHANGES) return unsplit;
  const states = new Map<string, { profile: RoadProfile; seconds: number }>();
  const phases: Closures["phases"][number][] = [];
  const conditions: RoadConditions[] = [];
  for (const [at, start] of [reach.start, ...overall.changes].entries()) {
    const span = { start, end: overall.changes[at] ?? reach.end };
    const found = (await roads.conditions?.({ ...profile, span }, signal)) ?? overall;
    const state = states.get(found.key) ?? { profile: { ...profile, span }, seconds: 0 };
    state.seconds += span.end - start;
    if (states.set(found.key, state).size > maxStates) return unsplit;
    phases.push({ start, profile: state.profile });
    conditions.push(found);
  }
  const [{ profile: usual }] = [...states.values()].sort((a, b) => b.seconds - a.seconds);
  return { phases, usual, conditions };
}
