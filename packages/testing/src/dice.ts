/** Seeded draws (mulberry32), in the units of a random model. */
export class Dice {
  private state: number;

  constructor(
    seed: number,
    stream: string,
    /** Seconds in one tick of the model. */
    readonly tick: number,
  ) {
    this.state = [...stream].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), seed);
  }

  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  int(least: number, most: number): number {
    return Math.ceil(least) + Math.floor(this.fraction() * (Math.floor(most) - Math.ceil(least) + 1));
  }

  chance(probability = 0.5): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)];
  }

  some<T>(items: readonly T[], probability = 0.6): T[] {
    return items.filter(() => this.chance(probability));
  }

  /** Whole seconds, between two numbers of ticks. */
  seconds(least: number, most: number): number {
    return this.int(least * this.tick, most * this.tick);
  }

  /** A cost per hour that comes to between 1 and `most` a tick. */
  hourly(most = 4): number {
    return (this.int(1, most) * 3600) / this.tick;
  }
}
