import { columns } from "../route/route.js";

/**
 * The time constraints of one route once its windows and the gaps of its breaks are chosen: bounds, a least gap from
 * each stop to the next, and links between any two events. Events after the stops are the begins and ends of breaks.
 */
export class Chain {
  stops = 0;
  events = 0;
  opens = new Float64Array(0);
  closes = new Float64Array(0);
  gaps = new Float64Array(0);
  links = 0;
  private readonly linkFrom: number[] = [];
  private readonly linkTo: number[] = [];
  private readonly linkGap: number[] = [];

  reserve(events: number): void {
    if (events > this.opens.length) [this.opens, this.closes, this.gaps] = columns(3, 2 * events);
  }

  /** Event `to` is at least `gap` after `from`; a negative gap is an upper limit the other way round. */
  link(from: number, to: number, gap: number): void {
    this.linkFrom[this.links] = from;
    this.linkTo[this.links] = to;
    this.linkGap[this.links++] = gap;
  }

  /** Moves `times` up to the earliest solution that is nowhere earlier. False if there is none. */
  raise(times: Float64Array): boolean {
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
      from = Infinity;
      for (let link = 0; link < links; link++) {
        const to = linkTo[link];
        const least = times[linkFrom[link]] + linkGap[link];
        if (least <= times[to]) continue;
        if (least > closes[to]) return false;
        times[to] = least;
        if (to < from) from = to;
      }
      if (from === Infinity) return true;
    }
    return false;
  }

  /** Moves `times` down to the latest solution that is nowhere later. There has to be one. */
  lower(times: Float64Array): void {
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
  }
}
