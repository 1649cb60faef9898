import { SECONDS_PER_DAY } from "@tourwright/proto/internal";
import { localTime } from "../sheets/zone.js";

/** A time in Unix seconds, with the zone in which it is read. */
interface Moment {
  readonly time: number;
  readonly timeZone: string;
}

/**
 * Moves times as the day of `from` was moved to that of `to`, so that the clock reads the same. No one number of
 * seconds does that on a day when the clocks change.
 */
export function keepingClockTimes(from: Moment, to: Moment): (time: number) => number {
  const [before, after] = [from, to].map(
    ({ time, timeZone }) => time + localTime(time, timeZone).offsetNanoseconds / 1e9,
  );
  const days = from.time === to.time ? 0 : Math.round((after - before) / SECONDS_PER_DAY);
  return (time) =>
    localTime(time, from.timeZone).toPlainDateTime().add({ days }).toZonedDateTime(to.timeZone).epochMilliseconds /
    1000;
}
