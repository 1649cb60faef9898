/** How the visit that is being inserted would be tied to a stop at a hub, and what that asks of the gaps being scanned. */
export class Tether {
  /** The leg at the stop on which the goods are aboard; -1 if the visit is not tethered. */
  leg = -1;
  /** The node to insert in that leg, or -1 if the stop is there already. */
  newStop = -1;
  /** The price of the load on that leg. */
  carryingCost = 0.5;
  /** Time added outside the visit's own gap. */
  work = 0.5;
  /** After loading, a stop is not left before this time plus the work up to its departure. */
  pushed = 0.5;
  /** Before unloading, a stop is not begun after this time plus the work up to its start. */
  pulled = 0.5;

  constructor() {
    this.release();
  }

  release(): void {
    this.leg = this.newStop = -1;
    this.carryingCost = this.work = 0;
    this.pushed = -Infinity;
    this.pulled = Infinity;
  }
}
