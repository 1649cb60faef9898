import type { Span } from "@tourwright/formats/internal/view";
import { SECONDS_PER_DAY } from "@tourwright/proto/internal";

const HOUR = 3600;
const TICK_STEPS = [60, 300, 600, 900, 1800, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR];

/** Shows Unix seconds in one time zone. */
export class Clock {
  private readonly times: Intl.DateTimeFormat;
  private readonly days: Intl.DateTimeFormat;

  constructor(readonly timeZone: string) {
    this.times = new Intl.DateTimeFormat("en-GB", { timeZone, hour: "2-digit", minute: "2-digit", hourCycle: "h23" });
    this.days = new Intl.DateTimeFormat("en-GB", { timeZone, weekday: "short", day: "numeric", month: "short" });
  }

  time(at: number): string {
    return this.times.format(at * 1000);
  }

  day(at: number): string {
    return this.days.format(at * 1000);
  }

  /** The time, with its day if that is not the day of `reference`. */
  timeSeenFrom(at: number, reference: number): string {
    const isSameDay = Math.abs(at - reference) < 2 * SECONDS_PER_DAY && this.day(at) === this.day(reference);
    return isSameDay ? this.time(at) : `${this.day(at)} ${this.time(at)}`;
  }

  span({ start, end }: Span): string {
    return `${this.time(start)}–${this.timeSeenFrom(end, start)}`;
  }

  /** At most about `count` moments in the span that are round times on the local clock. */
  ticks({ start, end }: Span, count: number): number[] {
    const least = (end - start) / Math.max(1, count);
    const step = TICK_STEPS.find((seconds) => seconds >= least) ?? Math.ceil(least / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    const unit = Math.min(step, SECONDS_PER_DAY);
    const ticks: number[] = [];
    let at = start + ((unit - (this.secondOfDay(start) % unit)) % unit);
    while (at <= end) {
      ticks.push(at);
      at += step;
      // Across a change of the clocks, move to the nearest round time.
      const past = this.secondOfDay(at) % unit;
      at += past < unit / 2 ? -past : unit - past;
    }
    return ticks;
  }

  private secondOfDay(at: number): number {
    const [hour, minute] = this.time(at).split(":").map(Number);
    return hour * HOUR + minute * 60 + (at - 60 * Math.floor(at / 60));
  }
}
