import { closes, type Itinerary, nextOpening, type Problem } from "@tourwright/checker/internal";
import type { Stop } from "@tourwright/engine/internal";

/** A stop put before the one at `position` of the route as it is. */
interface Slot {
  readonly stop: Stop;
  readonly position: number;
  readonly strain: number;
}

/** One way to add a shipment to a route. */
export interface Placement {
  /** The pickup, then the delivery, as far as the shipment has them. */
  readonly slots: readonly Slot[];
  /** A quick guess at how badly it fits, in seconds. */
  readonly strain: number;
}

/** A second late counts like this many seconds of detour. */
const LATENESS_WEIGHT = 10;

/** A route as it is, with the leeway that its hard windows leave in each transition. */
export class Host {
  private readonly earliestDeparture: number[];
  private readonly latestArrival: number[];

  constructor(
    private readonly problem: Problem,
    readonly itinerary: Itinerary,
  ) {
    const { stops, legs, services } = itinerary;
    const vehicle = problem.model.vehicles[itinerary.vehicle];
    const windows = stops.map((stop) => problem.visit(stop).timeWindows);
    const frozenTimes = problem.frozenByVehicle.get(itinerary.vehicle)?.times;
    this.earliestDeparture = [problem.earliestStart(vehicle)];
    legs.slice(0, -1).forEach(({ seconds, delay }, position) => {
      const start =
        frozenTimes?.[position] ?? nextOpening(windows[position], this.earliestDeparture[position] + seconds + delay);
      this.earliestDeparture.push(start + services[position]);
    });
    this.latestArrival = legs.map(() => problem.latestEnd(vehicle));
    for (let position = stops.length - 1; position >= 0; position--) {
      const { seconds, delay } = legs[position + 1];
      const inTimeForNext = this.latestArrival[position + 1] - seconds - delay - services[position];
      this.latestArrival[position] = Math.min(closes(windows[position].at(-1)), inTimeForNext);
    }
  }

  /** The most promising ways to add the shipment, best first: all there are, if `most` allows. */
  placements(shipment: number, most: number): Placement[] {
    const [pickups, deliveries] = [true, false].map((isPickup) => this.slots(shipment, isPickup));
    if (!this.problem.isPaired(shipment)) {
      return [...pickups, ...deliveries].slice(0, most).map((slot) => placement(slot));
    }
    const width = Math.ceil(Math.sqrt(2 * most)) + 1;
    const found: Placement[] = [];
    pickups.forEach((pickup, pickupRank) => {
      // Back to back always keeps the unloading policy and the ride short, so it is tried for every good slot.
      deliveries.slice(0, pickupRank < width ? undefined : width).forEach((delivery, deliveryRank) => {
        const bothGood = pickupRank < width && deliveryRank < width;
        if (delivery.position === pickup.position || (bothGood && delivery.position > pickup.position)) {
          found.push(placement(pickup, delivery));
        }
      });
    });
    return found.sort((a, b) => a.strain - b.strain).slice(0, most);
  }

  stopsWith({ slots }: Placement): Stop[] {
    return slots.reduceRight(
      (stops, { stop, position }) => stops.toSpliced(position, 0, stop),
      [...this.itinerary.stops],
    );
  }

  private slots(shipment: number, isPickup: boolean): Slot[] {
    const { problem } = this;
    const { vehicle, stops, legs } = this.itinerary;
    const first = Math.min(stops.length, problem.frozenByVehicle.get(vehicle)?.stops.length ?? 0);
    const slots: Slot[] = [];
    for (const stop of problem.alternatives(shipment, isPickup)) {
      const windows = problem.visit(stop).timeWindows;
      const service = problem.serviceSeconds(vehicle, stop);
      for (let position = first; position <= stops.length; position++) {
        const there = problem.travelSeconds(vehicle, stops[position - 1], stop);
        const onward = problem.travelSeconds(vehicle, stop, stops[position]);
        const start = nextOpening(windows, this.earliestDeparture[position] + there);
        const late = Math.max(
          0,
          start - closes(windows.at(-1)),
          start + service + onward - this.latestArrival[position],
        );
        const strain = there + onward - legs[position].seconds + LATENESS_WEIGHT * late;
        slots.push({ stop, position, strain: Number.isFinite(strain) ? strain : Number.MAX_SAFE_INTEGER });
      }
    }
    return slots.sort((a, b) => a.strain - b.strain);
  }
}

function placement(...slots: Slot[]): Placement {
  return { slots, strain: slots.reduce((sum, slot) => sum + slot.strain, 0) };
}
