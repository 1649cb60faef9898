import { isHubStop, isTethered } from "../../compile/hubs.js";
import { isAllowed, mostStopsOf } from "../../compile/lookups.js";
import { type Problem, Standing } from "../../compile/problem.js";
import { IndexSet } from "../../plan/index-set.js";
import type { Plan } from "../../plan/plan.js";
import type { Pricer } from "../../route/pricer.js";
import type { Route } from "../../route/route.js";
import { INSERTION } from "../../tuning.js";
import type { Neighbours } from "../neighbours.js";
import type { Random } from "../random.js";
import { AlternativeRanking, hasManyAlternatives } from "./alternative-ranking.js";
import { NearRoutes } from "./near-routes.js";
import { OpeningCosts } from "./opening-costs.js";
import { PairScanner } from "./pair-scanner.js";
import { RouteInsertion } from "./route-insertion.js";
import { type Candidate, Shortlist } from "./shortlist.js";
import { SingleScanner } from "./single-scanner.js";
import { TetherScanner } from "./tether-scanner.js";

const Scope = { near: 0, all: 1, idle: 2 } as const;
/** In place of a first node: each route chooses among the pair's alternatives. */
const Choice = { bestOfBoth: -1, bestWithAny: -2 } as const;

/**
 * Puts a shipment in its cheapest place, in tiers: constant-time estimates make a shortlist, and where rules are in use
 * that the estimates do not see, the shortlist is priced in full, best first, while an estimate could still win.
 */
export class Inserter {
  /** Offer shipments to every route, not only to those nearby. */
  everywhere = false;
  /** By how much an estimate may be behind the best and still be worth pricing in full. */
  margin = Infinity;
  private readonly problem: Problem;
  private readonly pricer: Pricer;
  private readonly shortlist: Shortlist;
  private readonly insertion: RouteInsertion;
  private readonly singles: SingleScanner;
  private readonly pairs: PairScanner;
  private readonly tethered: TetherScanner;
  private readonly near: NearRoutes;
  private readonly ranking: AlternativeRanking;
  private readonly scannedGaps: IndexSet;
  private readonly openingCosts: OpeningCosts;
  private trial: Route;
  private winner: Route;
  private winnerVehicle = -1;
  private winnerFirst = 0;
  private winnerSecond = 0;
  private winnerGap = 0;
  private best = 0.5;
  private insistent = false;
  private triesPartners = false;

  constructor(
    private readonly plan: Plan,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    const { pricer, problem } = plan;
    this.problem = problem;
    this.pricer = pricer;
    this.shortlist = new Shortlist(pricer.estimatesAreExact ? 1 : INSERTION.shortlistLength);
    this.insertion = new RouteInsertion(pricer, this.shortlist, random);
    this.singles = new SingleScanner(pricer, this.insertion, this.shortlist);
    this.pairs = new PairScanner(pricer, this.insertion, this.shortlist);
    this.tethered = new TetherScanner(plan, this.insertion, this.shortlist, this.singles);
    this.near = new NearRoutes(plan, neighbours);
    this.ranking = new AlternativeRanking(pricer, this.insertion);
    this.scannedGaps = new IndexSet(mostStopsOf(problem));
    this.openingCosts = new OpeningCosts(problem, pricer.arcs);
    this.trial = pricer.editor.take();
    this.winner = pricer.editor.take();
  }

  set blinks(blinks: boolean) {
    this.insertion.blinks = blinks;
  }

  /** Inserts the shipment if that adds less than `limit`. Without a limit it tries hard to find any place. */
  readonly insert = (shipment: number, limit: number): boolean => {
    const { fleetUsage, movable } = this.plan;
    this.begin(limit);
    const everywhere =
      this.everywhere ||
      this.isNearEveryRoute(shipment) ||
      (fleetUsage.active.size <= INSERTION.smallPlan.routes && movable.length <= INSERTION.smallPlan.shipments);
    this.consider(shipment, everywhere ? Scope.all : Scope.near);
    const restricted = this.problem.fleet.allowedAt[shipment] >= 0;
    if (!everywhere && !this.hasPlace && (this.insistent || restricted)) this.consider(shipment, Scope.all);
    if (this.problem.uses.trips)
      this.considerReloads(shipment, everywhere || (this.insistent && !this.hasPlace) ? Scope.all : Scope.near);
    const toBeat = this.pricer.estimatesAreExact ? this.shortlist.bar : this.best;
    if (fleetUsage.canOpen && this.openingCosts.couldCostLess(shipment, toBeat)) this.consider(shipment, Scope.idle);
    if (this.insistent && !this.hasPlace) this.considerPartners(shipment);
    return this.hasPlace && this.apply();
  };

  /** Starts a new route with the shipment, whatever that costs. */
  readonly open = (shipment: number): boolean => {
    this.begin(Infinity);
    if (this.plan.fleetUsage.canOpen) this.consider(shipment, Scope.idle);
    return this.hasPlace && this.apply();
  };

  /** Starts the route of this idle vehicle with the shipment, whatever that costs. */
  readonly openWith = (shipment: number, vehicle: number): boolean => {
    this.begin(Infinity);
    this.near.only(vehicle);
    this.weigh(shipment, Scope.near);
    return this.hasPlace && this.apply();
  };

  /** Listing the neighbours of so many alternatives would take long, and rule out few routes. */
  private readonly isNearEveryRoute = (shipment: number): boolean => {
    const { firstNode } = this.problem.shipments;
    const alternatives = firstNode[shipment + 1] - firstNode[shipment];
    return alternatives > INSERTION.alternatives.mostCombinations && alternatives >= this.plan.fleetUsage.active.size;
  };

  private readonly begin = (limit: number): void => {
    this.best = limit;
    this.insistent = limit === Infinity;
    this.tethered.splitsTrips = this.insistent || this.everywhere;
    this.winnerVehicle = -1;
    this.shortlist.reset(-Infinity, limit);
  };

  private get hasPlace(): boolean {
    return this.pricer.estimatesAreExact ? this.shortlist.size > 0 : this.winnerVehicle >= 0;
  }

  private readonly consider = (shipment: number, scope: number): void => {
    if (scope === Scope.near) this.near.find(shipment);
    this.weigh(shipment, scope);
  };

  /** The last resort for a pair with many alternatives: each pickup with the delivery that follows it best. */
  private readonly considerPartners = (shipment: number): void => {
    if (!hasManyAlternatives(this.problem.shipments, shipment)) return;
    this.triesPartners = true;
    this.weigh(shipment, Scope.all);
    if (this.plan.fleetUsage.canOpen) this.weigh(shipment, Scope.idle);
    this.triesPartners = false;
  };

  private readonly considerReloads = (shipment: number, scope: number): void => {
    const { tethered, plan } = this;
    const { type } = plan.routes[Math.max(0, this.winnerVehicle)];
    if (!tethered.couldReloadFor(shipment, type, tethered.splitsTrips ? Infinity : this.best)) return;
    tethered.reloads = true;
    this.weigh(shipment, scope);
    tethered.reloads = false;
  };

  private readonly weigh = (shipment: number, scope: number): void => {
    const { shortlist } = this;
    if (this.pricer.estimatesAreExact) {
      this.scanAlternatives(shipment, scope);
      return;
    }
    shortlist.margin = this.pricer.estimatesAreClose ? 0 : this.margin;
    const rounds = this.insistent ? 4 * INSERTION.rounds : INSERTION.rounds;
    for (let round = 0, floor = -Infinity; round < rounds; round++) {
      shortlist.reset(floor, this.best);
      this.scanAlternatives(shipment, scope);
      this.priceShortlist();
      if (this.winnerVehicle >= 0 || shortlist.bar >= this.best) return;
      floor = shortlist.bar;
      shortlist.margin = Infinity;
    }
  };

  private readonly scanAlternatives = (shipment: number, scope: number): void => {
    const { firstNode, firstDelivery, paired, standing } = this.problem.shipments;
    const until = firstNode[shipment + 1];
    if (standing[shipment] === Standing.owed) {
      const vehicle = this.plan.owners[this.pricer.otherRoutes.servedNode(2 * shipment)];
      for (let node = firstDelivery[shipment]; node < until; node++) this.scanRoute(vehicle, shipment, node, -1);
    } else if (paired[shipment] === 0) {
      for (let node = firstNode[shipment]; node < until; node++) this.scanRoutes(shipment, node, -1, scope);
    } else if (hasManyAlternatives(this.problem.shipments, shipment)) this.scanManyPairs(shipment, scope);
    else this.scanEveryPair(shipment, scope);
  };

  private readonly scanEveryPair = (shipment: number, scope: number): void => {
    const { firstNode, firstDelivery } = this.problem.shipments;
    for (let pickup = firstNode[shipment]; pickup < firstDelivery[shipment]; pickup++) {
      for (let delivery = firstDelivery[shipment]; delivery < firstNode[shipment + 1]; delivery++)
        this.scanRoutes(shipment, pickup, delivery, scope);
    }
  };

  /** The best pickups and deliveries may not go together, by their windows or a ride limit. The choice then widens. */
  private readonly scanManyPairs = (shipment: number, scope: number): void => {
    if (this.triesPartners) {
      const { firstNode, firstDelivery } = this.problem.shipments;
      for (let pickup = firstNode[shipment]; pickup < firstDelivery[shipment]; pickup++)
        this.scanRoutes(shipment, pickup, this.ranking.partnerOf(pickup), scope);
      return;
    }
    this.scanRoutes(shipment, Choice.bestOfBoth, -1, scope);
    if (this.shortlist.size === 0 && !this.hasPlace && (this.insistent || this.problem.uses.times))
      this.scanRoutes(shipment, Choice.bestWithAny, -1, scope);
  };

  private readonly scanChosenPairs = (vehicle: number, shipment: number, choice: number): void => {
    const { firstNode, firstDelivery } = this.problem.shipments;
    const { pickups, deliveries } = this.ranking;
    this.ranking.rank(this.plan.routes[vehicle], vehicle, shipment);
    for (let at = 0; at < pickups.size; at++) {
      const pickup = pickups.candidates[at].first;
      if (choice === Choice.bestOfBoth) {
        for (let other = 0; other < deliveries.size; other++)
          this.scanRoute(vehicle, shipment, pickup, deliveries.candidates[other].first);
      } else {
        for (let node = firstDelivery[shipment]; node < firstNode[shipment + 1]; node++)
          this.scanRoute(vehicle, shipment, pickup, node);
      }
    }
    for (let at = 0; at < deliveries.size && choice === Choice.bestWithAny; at++) {
      for (let node = firstNode[shipment]; node < firstDelivery[shipment]; node++)
        this.scanRoute(vehicle, shipment, node, deliveries.candidates[at].first);
    }
  };

  private readonly scanRoutes = (shipment: number, first: number, second: number, scope: number): void => {
    const { fleetUsage, routes } = this.plan;
    if (scope !== Scope.idle) {
      const members = scope === Scope.near ? this.near.members : fleetUsage.active.members;
      const size = scope === Scope.near ? this.near.size : fleetUsage.active.size;
      const { shortlist } = this;
      const { capacity } = this.pricer;
      const need = this.tethered.reloads || first < 0 ? 0 : capacity.keyNeed(first);
      const price = capacity.keyPrice;
      for (let at = 0; at < size; at++) {
        const over = need - routes[members[at]].keyRoom;
        if (over <= 0 || over * price < shortlist.bar) this.scanRoute(members[at], shipment, first, second);
      }
      return;
    }
    const { members, size } = fleetUsage.idleTypes;
    const count = this.insistent && !this.hasPlace ? size : Math.min(size, INSERTION.idleTypesTried);
    const from = count < size ? this.random.below(size) : 0;
    const favourite = count < size ? this.openingCosts.cheapestType[shipment] : -1;
    for (let at = 0; at < count; at++) {
      const type =
        at === 0 && favourite >= 0 && fleetUsage.idleTypes.has(favourite) ? favourite : members[(from + at) % size];
      const vehicle = fleetUsage.idleVehicle(type);
      this.scanRoute(vehicle, shipment, first, second);
    }
  };

  private readonly scanRoute = (vehicle: number, shipment: number, first: number, second: number): void => {
    const { insertion } = this;
    const route = this.plan.routes[vehicle];
    if (route.type.closed || !isAllowed(this.problem.fleet, shipment, route.type.index)) return;
    if (first < 0) {
      this.scanChosenPairs(vehicle, shipment, first);
      return;
    }
    if (!insertion.open(vehicle, route, first, second)) return;
    const { firstGap, lastGap } = insertion.first;
    if (second >= 0) this.pairs.scan();
    else if (this.problem.uses.trips && isTethered(this.problem.hubs, first)) this.tethered.scan();
    else if (lastGap - firstGap < INSERTION.longStretch || !this.scanBesideNeighbours(vehicle, first))
      this.singles.scan(firstGap, lastGap);
  };

  /** False if that found nothing, and the whole stretch is worth a look. */
  private readonly scanBesideNeighbours = (vehicle: number, node: number): boolean => {
    const { neighbours, scannedGaps, shortlist } = this;
    const { owners, positions } = this.plan;
    const { firstGap, lastGap } = this.insertion.first;
    scannedGaps.clear();
    const count = neighbours.prepare(node);
    for (let at = 0; at < count && scannedGaps.size < INSERTION.gapsBesideNeighbours; at++) {
      const other = neighbours.lists[node * neighbours.stride + at];
      if (owners[other] !== vehicle) continue;
      const before = positions[other] - 1;
      const from = Math.max(firstGap, scannedGaps.has(before) ? before + 1 : before);
      const to = Math.min(lastGap, scannedGaps.has(before + 1) ? before : before + 1);
      if (from > to) continue;
      this.singles.scan(from, to);
      scannedGaps.add(from);
      scannedGaps.add(to);
    }
    if (!scannedGaps.has(firstGap)) this.singles.scan(firstGap, firstGap);
    if (!scannedGaps.has(lastGap)) this.singles.scan(lastGap, lastGap);
    return shortlist.size > 0 || !this.insistent;
  };

  private readonly priceShortlist = (): void => {
    const { shortlist, pricer } = this;
    const global = this.problem.globalDurationRate > 0;
    let further = INSERTION.furtherCandidates;
    for (let at = 0; at < shortlist.size && shortlist.candidates[at].estimate < this.best; at++) {
      if (this.winnerVehicle >= 0 && further-- === 0) return;
      const candidate = shortlist.candidates[at];
      const { trial } = this;
      const route = this.plan.routes[candidate.vehicle];
      this.build(trial, route, candidate);
      if (!pricer.price(trial, candidate.vehicle, route.cost + this.best, false)) continue;
      const added =
        trial.cost - route.cost + (global ? pricer.otherRoutes.overhangCost(trial.startTime, trial.endTime) : 0);
      if (added >= this.best) continue;
      this.best = added;
      this.trial = this.winner;
      this.winner = trial;
      this.noteWinner(candidate);
    }
  };

  private readonly noteWinner = (candidate: Candidate): void => {
    this.winnerVehicle = candidate.vehicle;
    this.winnerFirst = candidate.first;
    this.winnerSecond = candidate.second;
    this.winnerGap = candidate.firstGap;
  };

  private readonly build = (into: Route, from: Route, { first, firstGap, second, secondGap }: Candidate): void => {
    const { editor } = this.pricer;
    if (second < 0) editor.insert(into, from, firstGap, first);
    else editor.insertTwo(into, from, firstGap, first, secondGap, second);
  };

  private readonly apply = (): boolean => {
    const { plan, pricer } = this;
    let route = this.winner;
    if (pricer.estimatesAreExact) {
      const candidate = this.shortlist.candidates[0];
      this.noteWinner(candidate);
      route = plan.writable(candidate.vehicle);
      this.build(route, plan.routes[candidate.vehicle], candidate);
      // Only a matrix with shortcuts can make the estimate wrong. The cost then sees to it that the step is undone.
      if (!pricer.price(route, candidate.vehicle, Infinity, false)) route.cost = Infinity;
    } else this.winner = pricer.editor.take();
    const { hubs, uses } = this.problem;
    // A new stop at a hub may have made an earlier one needless.
    plan.replace(this.winnerVehicle, route, uses.trips && this.winnerSecond >= 0 ? 1 : this.winnerGap + 1);
    if (!isHubStop(hubs, this.winnerFirst)) plan.noteAdded(this.winnerFirst);
    if (this.winnerSecond >= 0 && !isHubStop(hubs, this.winnerSecond)) plan.noteAdded(this.winnerSecond);
    return true;
  };
}
