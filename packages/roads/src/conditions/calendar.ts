import { getPosition, getTimes } from "suncalc";
import type { Point } from "../geometry.js";
import { SECONDS_PER_DAY } from "./days.js";
import type { Interval, Schedule, Sky, SunEvent } from "./schedule.js";
import { offsetsOf } from "./zone-offsets.js";

/** In seconds since 1970. It includes its start, but not its end. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Whose clock and sun a map goes by. */
export interface Site extends Point {
  readonly timeZone: string;
}

/** From `start` up to the next phase, just these schedules hold. Each is named by its text. */
export interface Phase {
  readonly start: number;
  readonly holding: readonly string[];
}

/** It bounds the work, at twice what a model may span. */
const LONGEST_SPAN = 732 * SECONDS_PER_DAY;
/** The sun's height at each event, in degrees. */
const ALTITUDES = { dawn: -6, sunrise: -0.833, sunset: -0.833, dusk: -6 };

/** Tells when schedules hold within a span. */
export class Calendar {
  private readonly span: Span;
  private readonly phases = new Map<string, Phase[]>();
  private stretches?: (Span & { offset: number })[];

  constructor(
    private readonly site: Site,
    { start, end }: Span,
  ) {
    this.span = { start, end: Math.min(Math.max(end, start + 1), start + LONGEST_SPAN) };
  }

  /** In order. The first begins with the span. */
  phasesOf(schedules: readonly Schedule[]): Phase[] {
    const key = JSON.stringify(schedules.map(({ text }) => text));
    const phases = this.phases.get(key) ?? this.findPhases(schedules);
    this.phases.set(key, phases);
    return phases;
  }

  private findPhases(schedules: readonly Schedule[]): Phase[] {
    const steps = schedules.flatMap((schedule, index) =>
      this.intervalsOf(schedule).flatMap(([start, end]) => [
        { at: start, index, step: 1 },
        { at: end, index, step: -1 },
      ]),
    );
    const depths = schedules.map(() => 0);
    const holdingFrom = new Map<number, string[]>([[this.span.start, []]]);
    for (const { at, index, step } of steps.sort((a, b) => a.at - b.at)) {
      depths[index] += step;
      holdingFrom.set(
        at,
        schedules.flatMap(({ text }, each) => (depths[each] > 0 ? text : [])),
      );
    }
    holdingFrom.delete(this.span.end);
    return Array.from(holdingFrom, ([start, holding]) => ({ start, holding }));
  }

  private intervalsOf(schedule: Schedule): Interval[] {
    this.stretches ??= stretchesOf(this.span, this.site.timeZone);
    return this.stretches.flatMap(({ start, end, offset }) => {
      const sky = skyOver(this.site, offset);
      const intervals: Interval[] = [];
      for (let day = Math.floor((start + offset) / SECONDS_PER_DAY); day * SECONDS_PER_DAY - offset < end; day++) {
        const midnight = day * SECONDS_PER_DAY - offset;
        for (const [from, to] of schedule.on(day, sky)) {
          intervals.push([Math.max(start, midnight + from), Math.min(end, midnight + to)]);
        }
      }
      return intervals.filter(([from, to]) => from < to);
    });
  }
}

/** Cuts a span where the clocks are changed. An offset is the seconds by which they are ahead of UTC. */
function stretchesOf(span: Span, timeZone: string): (Span & { offset: number })[] {
  const offsetAt = offsetsOf(timeZone);
  const stretches = [];
  for (let start = span.start; start < span.end; ) {
    const offset = offsetAt(start);
    let last = start;
    for (let step = 2 ** 18; step >= 1; step /= 2) {
      while (last + step < span.end && offsetAt(last + step) === offset) last += step;
    }
    stretches.push({ start, end: Math.min(span.end, last + 1), offset });
    start = last + 1;
  }
  return stretches;
}

function skyOver({ latitude, longitude }: Point, offset: number): Sky {
  return {
    latitude,
    timeOf(event: SunEvent, day: number): number {
      const midnight = day * SECONDS_PER_DAY - offset;
      const times = getTimes(new Date(1000 * (midnight + SECONDS_PER_DAY / 2)), latitude, longitude);
      const time = times[event];
      if (time) return 60 * Math.round((time.getTime() / 1000 - midnight) / 60);
      // Near a pole, the day lasts all the time or a second.
      const isMorning = event === "dawn" || event === "sunrise";
      const isLight = getPosition(times.solarNoon, latitude, longitude).altitude > ALTITUDES[event];
      return SECONDS_PER_DAY / 2 + (isLight ? (isMorning ? -0.5 : 0.5) * SECONDS_PER_DAY : Number(!isMorning));
    },
  };
}
