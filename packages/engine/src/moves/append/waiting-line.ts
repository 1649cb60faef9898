import { APPENDING } from "../../tuning.js";

/** Shipments in the order in which they should be placed. A route chooses only among the few at the front. */
export class WaitingLine {
  front: number[] = [];
  private next = 0;
  private readonly passes = new Map<number, number>();

  constructor(
    private readonly shipments: readonly number[],
    private readonly frontLength: number,
  ) {
    this.moveUp();
  }

  /** Takes out the shipment at this place of the front. */
  take(at: number): void {
    this.front.splice(at, 1);
    this.moveUp();
  }

  /** Returns the way back to the line as it is now. */
  bookmark(): () => void {
    const { next } = this;
    const front = [...this.front];
    return () => {
      this.next = next;
      this.front = front;
    };
  }

  /** A vehicle has left without those at the front. After so many have, they make room for the others. */
  passOver(): void {
    for (const shipment of this.front) this.passes.set(shipment, (this.passes.get(shipment) ?? 0) + 1);
    this.front = this.front.filter((shipment) => (this.passes.get(shipment) as number) < APPENDING.mostPasses);
    this.moveUp();
  }

  private moveUp(): void {
    while (this.front.length < this.frontLength && this.next < this.shipments.length)
      this.front.push(this.shipments[this.next++]);
  }
}
