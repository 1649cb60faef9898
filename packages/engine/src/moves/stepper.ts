import type { Problem } from "../compile/problem.js";
import type { Plan } from "../plan/plan.js";
import type { StepParameters } from "../tuning.js";
import { STEP_MIX } from "../tuning.js";
import { Resequencer } from "./improve/resequencer.js";
import { SwapTails } from "./improve/swap-tails.js";
import { SwapVehicles } from "./improve/swap-vehicles.js";
import { TripExchange } from "./improve/trip-exchange.js";
import { TwoOpt } from "./improve/two-opt.js";
import { Inserter } from "./insert/inserter.js";
import { InsertionOrder } from "./insert/insertion-order.js";
import { Recreate } from "./insert/recreate.js";
import { Neighbours } from "./neighbours.js";
import type { Random } from "./random.js";
import { Removals } from "./ruin/removals.js";
import { Ruin } from "./ruin/ruin.js";
import { stepParametersOf } from "./step-parameters.js";

/** How often a step does each thing beyond removing strings, and how much it removes. */
interface StepMix {
  readonly size: number;
  readonly cross: number;
  readonly open: number;
  readonly dissolve: number;
  readonly changeVehicle: number;
}

/** Tries one change to the plan, and keeps it if it is good enough. */
export class Stepper {
  readonly inserter: Inserter;
  readonly removals: Removals;
  readonly order: InsertionOrder;
  readonly neighbours: Neighbours;
  readonly recreate: Recreate;
  private readonly problem: Problem;
  private readonly ruin: Ruin;
  private readonly swapTails: SwapTails;
  private readonly twoOpt: TwoOpt;
  private readonly swapVehicles: SwapVehicles;
  private readonly tripExchange: TripExchange;
  private readonly parameters: StepParameters;
  private readonly mild: StepMix;
  private readonly boldRate: number;
  readonly mayReverse: boolean;
  /** How much dearer the step may make the plan. */
  private allowance = 0.5;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    const { problem } = plan;
    this.problem = problem;
    this.parameters = stepParametersOf(problem);
    this.mild = { ...STEP_MIX.mild, cross: this.parameters.crossRate };
    this.neighbours = new Neighbours(problem);
    this.inserter = new Inserter(plan, this.neighbours, random);
    this.removals = new Removals(plan, random);
    this.ruin = new Ruin(plan, this.neighbours, this.removals, random);
    this.order = new InsertionOrder(problem, plan.pricer.arcs, random);
    this.recreate = new Recreate(plan, this.removals, this.order, this.inserter, random);
    const resequencer = new Resequencer(plan);
    this.swapTails = new SwapTails(plan, resequencer);
    this.twoOpt = new TwoOpt(plan, resequencer);
    this.swapVehicles = new SwapVehicles(plan, resequencer);
    this.tripExchange = new TripExchange(plan, resequencer, random);
    const { nodes, uses, fleet } = problem;
    this.boldRate = uses.times || fleet.types.length > 1 ? STEP_MIX.boldRate.hard : STEP_MIX.boldRate.easy;
    const windows = nodes.closes.filter(
      (closes, node) => node < nodes.visitCount && closes - nodes.opens[node] < problem.horizon,
    );
    this.mayReverse = !problem.uses.pairs && windows.length < nodes.visitCount * 0.75;
  }

  /** True if the plan changed. */
  readonly step = (temperature: number): boolean => {
    const { plan, random } = this;
    this.allowance = -temperature * Math.log(1 - random.unit());
    this.removals.reset();
    const seed = this.drawSeed();
    const draw = random.unit();
    const isGood =
      draw < this.parameters.exchangeRate
        ? this.exchangeLegs(seed)
        : this.ruinAndRecreate(seed, draw > 1 - this.boldRate ? STEP_MIX.bold : this.mild);
    const kept = isGood && plan.fleetUsage.active.size <= plan.fleetUsage.maxActive;
    if (kept) plan.commit(this.removals.pool);
    else plan.undo();
    return kept;
  };

  private readonly drawSeed = (): number => {
    const { plan, random } = this;
    const { members, size } = plan.absentMandatory;
    const nearAbsent =
      size > 0 && random.chance((this.recreate.absences ? STEP_MIX.seeking : STEP_MIX.inPassing).seedRate);
    const shipment = nearAbsent ? members[random.below(size)] : plan.movable[random.below(plan.movable.length)];
    const { paired, firstDelivery } = this.problem.shipments;
    if (paired[shipment] === 0 || random.chance(0.5)) return plan.anchorOf(shipment);
    return Math.max(firstDelivery[shipment], plan.pricer.otherRoutes.servedNode(2 * shipment + 1));
  };

  /** Makes the seed the neighbour of one of its near visits, by the first exchange of legs that looks good enough. */
  private readonly exchangeLegs = (seed: number): boolean => {
    const { plan, neighbours, swapTails, twoOpt, tripExchange } = this;
    const a = plan.owners[seed];
    if (a < 0) return false;
    const at = plan.positions[seed];
    const count = Math.min(neighbours.prepare(seed), STEP_MIX.exchangeNeighbours);
    const limit = this.allowance;
    const side = this.random.below(2);
    const { trips } = this.problem.uses;
    const isConfined = trips && this.random.chance(STEP_MIX.trips.confinedRate);
    let done = trips && this.random.chance(STEP_MIX.trips.moveRate) && this.moveTrip(a, at);
    for (let rank = 0; rank < count && !done; rank++) {
      const node = neighbours.lists[seed * neighbours.stride + rank];
      const b = plan.owners[node];
      if (b < 0) continue;
      const other = plan.positions[node];
      let slack = 0;
      if (isConfined || (trips && a === b)) {
        slack = limit - tripExchange.ofTails(a, at, b, other - 1);
        done = slack > 0 && tripExchange.apply(slack);
      } else if (a !== b) {
        slack = limit - swapTails.estimate(a, at, b, other - 1);
        done = slack > 0 && swapTails.apply(a, at, b, other - 1, slack);
      }
      if (done || !this.mayReverse || (a === b && Math.abs(at - other) < 2)) continue;
      slack = limit - twoOpt.estimate(a, at - side, b, other - side);
      done = slack > 0 && twoOpt.apply(a, at - side, b, other - side, slack);
    }
    if (done) this.ruin.absentMandatory(STEP_MIX.inPassing.most);
    return done && this.removals.settle() && this.recreate.run(this.allowance, false, -1);
  };

  private readonly moveTrip = (vehicle: number, position: number): boolean => {
    const { tripExchange } = this;
    for (let tries = 0; tries < STEP_MIX.exchangeNeighbours; tries++) {
      const slack = this.allowance - tripExchange.ofWholeTrips(vehicle, position);
      if (slack > 0 && tripExchange.apply(slack)) return true;
    }
    return false;
  };

  private readonly ruinAndRecreate = (seed: number, mix: StepMix): boolean => {
    const { plan, random, removals, ruin } = this;
    const { fleetUsage } = plan;
    const opening = fleetUsage.canOpen && random.chance(mix.open);
    ruin.strings(seed, mix.size);
    if (ruin.cuts > 0 && random.chance(mix.dissolve)) ruin.wholeRoute();
    if (this.recreate.absences && random.chance(STEP_MIX.seeking.afarRate)) ruin.stringAfar();
    ruin.absentNear(seed, opening);
    if (plan.absentMandatory.size > 0)
      ruin.absentMandatory(this.recreate.absences ? STEP_MIX.seeking.most : random.below(STEP_MIX.inPassing.most + 1));
    ruin.companions();
    removals.close();
    if (ruin.cuts > 1 && random.chance(mix.cross)) this.cross();
    else if (ruin.cuts > 0 && this.problem.fleet.types.length > 1 && random.chance(mix.changeVehicle))
      this.changeVehicle();
    if (!removals.settle()) return false;
    const vehicle = this.vehicleToOpen(opening);
    return this.recreate.run(
      this.allowance,
      this.problem.uses.penalties && random.chance(STEP_MIX.generousRate),
      vehicle,
    );
  };

  /** A vehicle to send out before the greedy insertion would, which leaves it only what fits nowhere else; or -1. */
  private readonly vehicleToOpen = (opening: boolean): number => {
    const { random } = this;
    const { fleetUsage, touched, routes } = this.plan;
    if (!fleetUsage.canOpen) return -1;
    if (opening) return fleetUsage.idleVehicle(fleetUsage.idleTypes.members[random.below(fleetUsage.idleTypes.size)]);
    for (let at = 0; at < touched.size; at++) {
      const route = routes[touched.members[at]];
      if (route.isEmpty && route.type.fixedCost > 0 && random.chance(STEP_MIX.reopenRate)) return touched.members[at];
    }
    return -1;
  };

  /** Exchanges the tails of two ruined routes where their strings were. */
  private readonly cross = (): void => {
    const { plan, ruin, swapTails, twoOpt } = this;
    const second = 1 + this.random.below(ruin.cuts - 1);
    const a = ruin.cutVehicles[0];
    const b = ruin.cutVehicles[second];
    const gapA = ruin.gapOf(0);
    const gapB = ruin.gapOf(second);
    const { trips, times } = this.problem.uses;
    if ((a === b && !trips) || gapA < 0 || gapB < 0) return;
    if (this.mayReverse && this.random.chance(0.5)) {
      if (twoOpt.estimate(a, gapA, b, gapB) < Infinity) twoOpt.apply(a, gapA, b, gapB, 0);
      return;
    }
    if (times) {
      plan.pricer.timeWindows.summarise(plan.routes[a], a);
      plan.pricer.timeWindows.summarise(plan.routes[b], b);
    }
    if (trips && (a === b || this.random.chance(STEP_MIX.trips.confinedRate))) {
      if (this.tripExchange.ofTails(a, gapA, b, gapB) < Infinity) this.tripExchange.apply(0);
    } else if (swapTails.estimate(a, gapA, b, gapB) < Infinity) swapTails.apply(a, gapA, b, gapB, 0);
  };

  /** Hands a ruined route to a vehicle of another type: an idle one, or one that gives its own route in return. */
  private readonly changeVehicle = (): void => {
    const { plan, random, ruin, removals } = this;
    const { active, idleTypes } = plan.fleetUsage;
    const a = ruin.cutVehicles[0];
    let b = ruin.cutVehicles[random.below(ruin.cuts)];
    const draw = random.unit();
    if (draw < 0.5 && idleTypes.size > 0)
      b = plan.fleetUsage.idleVehicle(idleTypes.members[random.below(idleTypes.size)]);
    else if (draw < 0.7 && active.size > 0) b = active.members[random.below(active.size)];
    if (plan.routes[a].type === plan.routes[b].type || !this.swapVehicles.apply(a, b)) return;
    removals.takeForbidden(a);
    removals.takeForbidden(b);
  };
}
