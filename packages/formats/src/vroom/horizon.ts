import { SECONDS_PER_DAY, SECONDS_PER_YEAR } from "@tourwright/proto/internal";
import { type WindowInit, windowOf } from "../imported.js";
import type { Problem, Task } from "./schema.js";

/** The span of the model. VROOM has none, and its times may be Unix times or count from 0. */
export interface Horizon {
  readonly start: number;
  readonly end: number;
}

/** Times from here on are written to mean "never". */
const NEVER = 2 ** 31 - 1;

export function tasksOf({ jobs, shipments }: Problem): Task[] {
  return [...jobs, ...shipments.flatMap(({ pickup, delivery }) => [pickup, delivery])];
}

export function horizonOf(problem: Problem): Horizon {
  const { vehicles } = problem;
  const shifts = vehicles.map((vehicle) => vehicle.time_window ?? [0, Infinity]);
  const timed = [...tasksOf(problem), ...vehicles.flatMap((vehicle) => vehicle.breaks)];
  const times = [...shifts.flat(), ...timed.flatMap((task) => task.time_windows.flat())];
  const earliest = times.reduce((least, time) => (time > 0 ? Math.min(least, time) : least), NEVER);
  const firstShift = shifts.reduce((least, [start]) => Math.min(least, start), Infinity);
  const lastShift = shifts.reduce((most, [, end]) => Math.max(most, end), 0);
  const unix = earliest > SECONDS_PER_YEAR && earliest < NEVER;
  const start = firstShift > 0 && firstShift < Infinity ? firstShift : unix ? earliest - SECONDS_PER_DAY : 0;
  return { start, end: Math.max(start + 1, Math.min(start + SECONDS_PER_YEAR, lastShift || Infinity)) };
}

/** The parts of the windows inside the horizon, in order, with those that touch joined. */
export function clip(windows: readonly number[][], horizon: Horizon): number[][] {
  const joined: number[][] = [];
  for (const window of windows.toSorted((a, b) => a[0] - b[0])) {
    const [start, end] = [Math.max(window[0], horizon.start), Math.min(window[1], horizon.end)];
    if (start > end) continue;
    const last = joined.at(-1);
    if (last && start <= last[1] + 1) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/**
 * The model's span. It also holds the tasks that fit no shift, so that they are skipped for that reason rather than
 * refused. Only a horizon in which every shift ends can be widened.
 */
export function spanOf(problem: Problem, horizon: Horizon): Horizon {
  let { start, end } = horizon;
  for (const task of tasksOf(problem)) {
    const { time_windows: windows, setup, service, setup_per_type = {}, service_per_type = {} } = task;
    const longest =
      Math.max(setup, ...Object.values(setup_per_type)) + Math.max(service, ...Object.values(service_per_type));
    end = Math.max(end, start + Math.min(longest, SECONDS_PER_YEAR));
    if (clip(windows, horizon).length > 0) continue;
    const near = windows.find(([from, to]) => Math.max(end, from) - Math.min(start, to) <= SECONDS_PER_YEAR);
    if (near) [start, end] = [Math.min(start, near[1]), Math.max(end, near[0])];
  }
  return { start, end };
}

export function windowsWithin(windows: readonly number[][], horizon: Horizon): WindowInit[] {
  return clip(windows, horizon).map(([start, end]) => windowOf(start, end));
}
