/** One way to insert a shipment: `first` in `firstGap`, and for a pair `second` in the same or a later gap. */
export class Candidate {
  estimate = 0.5;
  vehicle = 0;
  first = 0;
  firstGap = 0;
  second = 0;
  secondGap = 0;
}

/** The few candidates with the lowest estimates between `floor` and a limit, cheapest first. */
export class Shortlist {
  size = 0;
  /** An estimate has to be below this to get in. */
  bar = 0.5;
  floor = 0.5;
  /** Estimates further than this behind the best are left for another round. */
  margin = Infinity;
  readonly candidates: Candidate[];

  constructor(readonly capacity: number) {
    this.candidates = Array.from({ length: capacity }, () => new Candidate());
  }

  readonly reset = (floor: number, limit: number): void => {
    this.size = 0;
    this.floor = floor;
    this.bar = limit;
  };

  readonly add = (
    estimate: number,
    vehicle: number,
    first: number,
    firstGap: number,
    second: number,
    secondGap: number,
  ): void => {
    const { candidates, capacity } = this;
    let at = this.size < capacity ? this.size++ : capacity - 1;
    const entry = candidates[at];
    for (; at > 0 && candidates[at - 1].estimate > estimate; at--) candidates[at] = candidates[at - 1];
    candidates[at] = entry;
    entry.estimate = estimate;
    entry.vehicle = vehicle;
    entry.first = first;
    entry.firstGap = firstGap;
    entry.second = second;
    entry.secondGap = secondGap;
    this.bar = Math.min(this.bar, candidates[0].estimate + this.margin);
    while (candidates[this.size - 1].estimate > this.bar) this.size--;
    if (this.size === capacity) this.bar = candidates[capacity - 1].estimate;
  };
}
