/**
 * The cheapest times for a chain of stops with convex, piecewise-linear costs, by the "slope trick". Times are shifted
 * by the work before each stop, so that they only have to be non-decreasing. The cost so far, as a function of the
 * latest allowed time, is kept as the places where its slope changes.
 */
export class SlopeTrick {
  /** The earliest time at which the cost so far is least. */
  best = 0.5;
  private readonly places: Float64Array;
  private readonly weights: Float64Array;
  private count = 0;

  constructor(mostStops: number) {
    this.places = new Float64Array(2 * mostStops + 8);
    this.weights = new Float64Array(2 * mostStops + 8);
  }

  readonly reset = (): void => {
    this.count = 0;
  };

  /** Charges `rate` for each second before `place`. */
  readonly addEarly = (place: number, rate: number): void => {
    const { places, weights } = this;
    let at = this.count++;
    for (; at > 0 && places[at - 1] > place; at--) {
      places[at] = places[at - 1];
      weights[at] = weights[at - 1];
    }
    places[at] = place;
    weights[at] = rate;
    this.best = places[this.count - 1];
  };

  /** Charges `rate` for each second after `place`. */
  readonly addLate = (place: number, rate: number): void => {
    if (place >= this.best) return;
    // The weight that the new slope cancels beyond `place` moves down to it.
    const { places, weights } = this;
    let moved = 0;
    while (this.count > 0 && places[this.count - 1] > place && moved < rate) {
      const top = this.count - 1;
      const taken = Math.min(weights[top], rate - moved);
      moved += taken;
      weights[top] -= taken;
      if (weights[top] > 1e-15) break;
      this.count--;
    }
    this.addEarly(place, moved);
  };
}
