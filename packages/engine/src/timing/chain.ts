/**
 * The time constraints of one route once its windows and the gaps of its breaks are chosen: bounds, a least gap from
 * each stop to the next, and links between any two events. Events after the stops are the begins and ends of breaks.
 */
export class Chain {
  stops = 0;
  events = 0;
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly gaps: Float64Array;
  links = 0;
  private readonly linkFrom: Int32Array;
  private readonly linkTo: Int32Array;
  private readonly linkGap: Float64Array;

  constructor(mostEvents: number, mostLinks: number) {
    this.opens = new Float64Array(mostEvents);
    this.closes = new Float64Array(mostEvents);
    this.gaps = new Float64Array(mostEvents);
    this.linkFrom = new Int32Array(mostLinks);
    this.linkTo = new Int32Array(mostLinks);
    this.linkGap = new Float64Array(mostLinks);
  }

  /** Event `to` is at least `gap` after `from`; a negative gap is an upper limit the other way round. */
  readonly link = (from: number, to: number, gap: number): void => {
    this.linkFrom[this.links] = from;
    this.linkTo[this.links] = to;
    this.linkGap[this.links++] = gap;
  };

  /** Sets `early` to the earliest solution, and `late` to the latest times that leave the links aside. False if there is none. */
  readonly bracket = (early: Float64Array, late: Float64Array): boolean => {
    const { stops, events, opens, closes, gaps } = this;
    let soonest = -Infinity;
    let latest = Infinity;
    // Both directions share a loop, since the processor can work on the two at once.
    for (let at = 0, back = stops - 1; at < stops; at++, back--) {
      if (soonest < opens[at]) soonest = opens[at];
      if (soonest > closes[at]) return false;
      early[at] = soonest;
      soonest += gaps[at];
      latest -= gaps[back];
      if (latest > closes[back]) latest = closes[back];
      late[back] = latest;
    }
    for (let at = stops; at < events; at++) {
      early[at] = opens[at];
      late[at] = closes[at];
    }
    return this.links === 0 || this.raise(early);
  };

  /** Moves `times` up to the earliest solution that is nowhere earlier. False if there is none. */
  readonly raise = (times: Float64Array): boolean => {
    const { stops, closes, gaps, linkFrom, linkTo, linkGap, links } = this;
    let from = 0;
    // Each round settles one more link of any longest path, so more rounds than links mean a cycle.
    for (let round = 0; round <= links; round++) {
      let time = -Infinity;
      for (let at = from; at < stops; at++) {
        if (time < times[at]) time = times[at];
        if (time > closes[at]) return false;
        times[at] = time;
        time += gaps[at];
      }
      from = this.events;
      for (let link = 0; link < links; link++) {
        const to = linkTo[link];
        const least = times[linkFrom[link]] + linkGap[link];
        if (least <= times[to]) continue;
        if (least > closes[to]) return false;
        times[to] = least;
        if (to < from) from = to;
      }
      if (from === this.events) return true;
    }
    return false;
  };

  /** Moves `times` down to the latest solution that is nowhere later. There has to be one. */
  readonly lower = (times: Float64Array): void => {
    const { stops, gaps, linkFrom, linkTo, linkGap, links } = this;
    for (let changed = true; changed; ) {
      for (let at = stops - 2; at >= 0; at--) {
        const latest = times[at + 1] - gaps[at];
        if (latest < times[at]) times[at] = latest;
      }
      changed = false;
      for (let link = links - 1; link >= 0; link--) {
        const latest = times[linkTo[link]] - linkGap[link];
        if (latest >= times[linkFrom[link]]) continue;
        times[linkFrom[link]] = latest;
        changed = true;
      }
    }
  };
}
