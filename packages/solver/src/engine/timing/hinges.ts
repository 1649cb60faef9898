/**
 * The cheapest times for a chain of stops with convex, piecewise-linear costs, by the "slope trick". Times are shifted
 * by the work before each stop, so that they only have to be non-decreasing. The cost so far, as a function of the
 * latest allowed time, is kept as the places where its slope changes.
 */
export class Hinges {
  private places = new Float64Array(0);
  private weights = new Float64Array(0);
  private count = 0;

  reset(stops: number): void {
    this.count = 0;
    if (2 * stops + 8 <= this.places.length) return;
    this.places = new Float64Array(4 * stops + 8);
    this.weights = new Float64Array(4 * stops + 8);
  }

  /** The earliest time at which the cost so far is least. */
  get best(): number {
    return this.count > 0 ? this.places[this.count - 1] : -Infinity;
  }

  /** Charges `rate` for each second before `place`. */
  addEarly(place: number, rate: number): void {
    const { places, weights } = this;
    let at = this.count++;
    for (; at > 0 && places[at - 1] > place; at--) {
      places[at] = places[at - 1];
      weights[at] = weights[at - 1];
    }
    places[at] = place;
    weights[at] = rate;
  }

  /** Charges `rate` for each second after `place`. */
  addLate(place: number, rate: number): void {
    this.addEarly(place, rate);
    const { weights } = this;
    let left = rate;
    while (this.count > 0 && left > 0) {
      const top = this.count - 1;
      left -= weights[top];
      if (left > -1e-15) this.count--;
      else weights[top] = -left;
    }
  }
}
