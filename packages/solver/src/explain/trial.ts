import {
  type Breach,
  checkActiveVehicles,
  closestTiming,
  type Events,
  eventsOf,
  globalDurationCost,
  gravityOf,
  itineraryOf,
  orderBreaches,
  type Problem,
  routeCosts,
  type Tour,
  tiedRoutes,
  tourOf,
} from "@tourwright/checker/internal";
import { OrderTimer, type RouteOrder } from "@tourwright/engine/internal";

/** What comes of giving one vehicle a new order. */
export interface Outcome {
  readonly breaches: readonly Breach[];
  /** Set if there are no breaches. */
  readonly addedCost?: number;
}

/** Up to this many visits, a cost on the global duration has every route timed anew for each trial. */
const SMALL_PLAN = 100;
const ROUGH_TIMINGS_PER_EXACT = 4;

/** Tries changes to one route of a plan. */
export class Trials {
  /** How many stops have been timed so far. */
  work: number;
  private readonly timer: OrderTimer;
  private readonly events: Events<Tour>;
  private readonly tourByVehicle: ReadonlyMap<number, Tour>;
  private readonly activeCount: number;
  private readonly retimeAll: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly tours: readonly Tour[],
  ) {
    this.work = 0;
    this.timer = new OrderTimer(problem.task);
    this.events = eventsOf(tours);
    this.tourByVehicle = new Map(tours.map((tour) => [tour.vehicle, tour]));
    this.activeCount = tours.filter(({ stops }) => stops.length > 0).length;
    const visits = tours.reduce((sum, { stops }) => sum + stops.length, 0);
    this.retimeAll = problem.model.globalDurationCostPerHour > 0 && visits <= SMALL_PLAN;
  }

  /**
   * Gives up, with undefined, as soon as the order is known to break rules by a gravity of `toBeat` or more.
   * `effort` is for `closestTiming`, if the order cannot be driven.
   */
  run(order: RouteOrder, toBeat: number, effort?: number): Outcome | undefined {
    const { problem, events } = this;
    const before = this.tourByVehicle.get(order.vehicle);
    const itinerary = itineraryOf(problem, order);
    const breaches = orderBreaches(problem, itinerary);
    this.work += itinerary.legs.length;
    const scheduled = breaches.length === 0 ? this.schedule(order) : undefined;
    checkActiveVehicles(problem, this.activeCount + (before?.stops.length ? 0 : 1), breaches);
    if (scheduled && breaches.length === 0) return { breaches, addedCost: this.addedCost(scheduled) };
    if (gravityOf(breaches) >= toBeat) return undefined;
    if (scheduled) return { breaches };
    const frozen = problem.frozenByVehicle.get(order.vehicle);
    const options = { frozen: frozen?.closed ? undefined : frozen, others: events, similar: before, effort };
    const timing = closestTiming(problem, itinerary, options);
    this.work += (timing.tries * itinerary.legs.length) / ROUGH_TIMINGS_PER_EXACT;
    breaches.push(...timing.breaches);
    return { breaches, addedCost: breaches.length > 0 ? undefined : this.addedCost([timing.tour]) };
  }

  private schedule(order: RouteOrder): Tour[] | undefined {
    const partners = this.retimeAll
      ? this.tours.filter(({ vehicle }) => vehicle !== order.vehicle)
      : tiedRoutes(this.problem, order, this.events);
    for (const { legs } of partners) this.work += legs.length;
    return this.timer.schedule([order, ...partners])?.map((route) => tourOf(this.problem, route));
  }

  private addedCost(changed: readonly Tour[]): number {
    const { problem, tours } = this;
    const costOf = (tour: Tour | undefined): number => (tour ? routeCosts(problem, tour).total : 0);
    const added = changed.reduce((sum, tour) => sum + costOf(tour) - costOf(this.tourByVehicle.get(tour.vehicle)), 0);
    if (problem.model.globalDurationCostPerHour === 0) return added;
    const unchanged = tours.filter((tour) => !changed.some(({ vehicle }) => vehicle === tour.vehicle));
    return added + globalDurationCost(problem, [...unchanged, ...changed]) - globalDurationCost(problem, tours);
  }
}
