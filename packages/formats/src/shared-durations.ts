import type { Duration } from "@bufbuild/protobuf/wkt";

/** Twelve days. */
const LONGEST_SHARED_SECONDS = 1 << 20;

/** A million matrix cells have few distinct durations, so they share messages, frozen to keep that safe. */
export class SharedDurations {
  private bySeconds: (Duration | undefined)[] = [];

  /** `seconds` is whole and not negative. */
  of(seconds: number): Duration {
    return (seconds < this.bySeconds.length && this.bySeconds[seconds]) || this.add(seconds);
  }

  private add(seconds: number): Duration {
    const duration = Object.freeze(durationOf(seconds, 0));
    if (seconds >= LONGEST_SHARED_SECONDS) return duration;
    if (seconds >= this.bySeconds.length) this.bySeconds = this.bySeconds.concat(new Array(seconds + 1));
    this.bySeconds[seconds] = duration;
    return duration;
  }
}

export function durationOf(seconds: number, nanos: number): Duration {
  return { $typeName: "google.protobuf.Duration", seconds: BigInt(seconds), nanos };
}
