import type { Problem } from "../compile/problem.js";
import { Inserter } from "./inserter.js";
import { InsertionOrder } from "./insertion-order.js";
import { Neighbours } from "./neighbours.js";
import type { Plan } from "./plan.js";
import type { Random } from "./random.js";
import { Removals } from "./removals.js";
import { Rewiring } from "./rewiring.js";
import { Ruin } from "./ruin.js";
import { missingWeight } from "./solution.js";

/** How often a step does each thing beyond removing strings, and how much it removes. */
interface Temper {
  readonly size: number;
  readonly cross: number;
  readonly open: number;
  readonly dissolve: number;
  readonly changeVehicle: number;
}

const MILD: Temper = { size: 1, cross: 0.1, open: 0.03, dissolve: 0.005, changeVehicle: 0.05 };
const BOLD: Temper = { size: 2, cross: 0.2, open: 0.1, dissolve: 0.1, changeVehicle: 0.2 };
/** Windows and mixed fleets make it hard to change which vehicles drive, which is what bold steps are for. */
const BOLD_RATE = { hard: 0.1, easy: 0.03 };
/** Where every change needs a new schedule, smaller steps get further in the same time. */
const SIZE_ON_SCHEDULES = 0.65;
const REWIRE_RATE = 0.1;
const REWIRE_NEIGHBOURS = 12;
/** How often a step offers its shipments to every route: a far one may pass close by on a long leg. */
const EVERYWHERE_RATE = { plain: 0.1, scheduled: 0.03 };
/** How often a vehicle that a step has emptied is sent out again at once. */
const REOPEN_RATE = 0.3;
const GENEROUS_RATE = 0.2;
/** How a step treats the absent mandatory shipments: how often it starts beside one, how many it tries, and how often it also ruins a far route. */
const SEEKING = { seedRate: 0.5, most: 8, afarRate: 0.2 };
const IN_PASSING = { seedRate: 0.1, most: 2 };

/** Tries one change to the plan, and keeps it if it is good enough. */
export class Stepper {
  readonly inserter: Inserter;
  readonly removals: Removals;
  readonly order: InsertionOrder;
  readonly neighbours: Neighbours;
  /** If set, leaving a mandatory shipment out is the lesser evil when it has been absent less often than another. */
  absences: Float64Array | undefined;
  private readonly problem: Problem;
  private readonly ruin: Ruin;
  private readonly rewiring: Rewiring;
  private readonly boldRate: number;
  private readonly mayFold: boolean;
  /** How much dearer the step may make the plan. */
  private allowance = 0.5;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    const { problem } = plan;
    this.problem = problem;
    this.absences = undefined;
    this.neighbours = new Neighbours(problem);
    this.inserter = new Inserter(plan, this.neighbours, random);
    this.removals = new Removals(plan, random);
    this.ruin = new Ruin(plan, this.neighbours, this.removals, random);
    this.order = new InsertionOrder(problem, plan.pricer.arcs, random);
    this.rewiring = new Rewiring(plan);
    const { nodes, uses, fleet } = problem;
    this.boldRate = uses.clock || fleet.types.length > 1 ? BOLD_RATE.hard : BOLD_RATE.easy;
    const windows = nodes.closes.filter(
      (closes, node) => node < nodes.visitCount && closes - nodes.opens[node] < problem.horizon,
    );
    this.mayFold = !problem.uses.pairs && windows.length < nodes.visitCount * 0.75;
  }

  /** True if the plan changed. */
  readonly step = (temperature: number): boolean => {
    const { plan, random } = this;
    this.allowance = -temperature * Math.log(1 - random.unit());
    this.removals.reset();
    const seed = this.drawSeed();
    const draw = random.unit();
    const isGood =
      draw < REWIRE_RATE ? this.rewire(seed) : this.ruinAndRecreate(seed, draw > 1 - this.boldRate ? BOLD : MILD);
    const kept = isGood && plan.garage.active.size <= plan.garage.maxActive;
    if (kept) plan.commit(this.removals.pool);
    else plan.undo();
    return kept;
  };

  private readonly drawSeed = (): number => {
    const { plan, random } = this;
    const { members, size } = plan.absentMandatory;
    const nearAbsent = size > 0 && random.chance((this.absences ? SEEKING : IN_PASSING).seedRate);
    const shipment = nearAbsent ? members[random.below(size)] : plan.movable[random.below(plan.movable.length)];
    const { paired, firstDelivery } = this.problem.shipments;
    if (paired[shipment] === 0 || random.chance(0.5)) return plan.anchorOf(shipment);
    return Math.max(firstDelivery[shipment], plan.pricer.surroundings.servedNode(2 * shipment + 1));
  };

  /** Makes the seed the neighbour of one of its near visits, by the first exchange of legs that looks good enough. */
  private readonly rewire = (seed: number): boolean => {
    const { plan, neighbours, rewiring } = this;
    const a = plan.owners[seed];
    if (a < 0) return false;
    const at = plan.positions[seed];
    const count = Math.min(neighbours.prepare(seed), REWIRE_NEIGHBOURS);
    const limit = this.allowance;
    const side = this.random.below(2);
    let done = false;
    for (let rank = 0; rank < count && !done; rank++) {
      const node = neighbours.lists[seed * neighbours.stride + rank];
      const b = plan.owners[node];
      if (b < 0) continue;
      const other = plan.positions[node];
      let slack = a === b ? 0 : limit - rewiring.tailSwapEstimate(a, at, b, other - 1);
      done = slack > 0 && rewiring.swapTails(a, at, b, other - 1, slack);
      if (done || !this.mayFold || (a === b && Math.abs(at - other) < 2)) continue;
      slack = limit - rewiring.foldEstimate(a, at - side, b, other - side);
      done = slack > 0 && rewiring.fold(a, at - side, b, other - side, slack);
    }
    return done && this.removals.settle() && this.recreate(false, -1);
  };

  private readonly ruinAndRecreate = (seed: number, temper: Temper): boolean => {
    const { plan, random, removals, ruin } = this;
    const { garage } = plan;
    const opening = garage.canOpen && random.chance(temper.open);
    ruin.strings(seed, temper.size * (this.problem.uses.schedules ? SIZE_ON_SCHEDULES : 1));
    if (ruin.cuts > 0 && random.chance(temper.dissolve)) ruin.wholeRoute();
    if (this.absences && random.chance(SEEKING.afarRate)) ruin.stringAfar();
    ruin.absentNear(seed, opening);
    if (plan.absentMandatory.size > 0)
      ruin.absentMandatory(this.absences ? SEEKING.most : random.below(IN_PASSING.most + 1));
    ruin.companions();
    removals.close();
    if (ruin.cuts > 1 && random.chance(temper.cross)) this.cross();
    else if (ruin.cuts > 0 && this.problem.fleet.types.length > 1 && random.chance(temper.changeVehicle))
      this.changeVehicle();
    if (!removals.settle()) return false;
    const vehicle = this.vehicleToOpen(opening);
    return this.recreate(this.problem.uses.penalties && random.chance(GENEROUS_RATE), vehicle);
  };

  /** A vehicle to send out before the greedy insertion would, which leaves it only what fits nowhere else; or -1. */
  private readonly vehicleToOpen = (opening: boolean): number => {
    const { random } = this;
    const { garage, touched, routes } = this.plan;
    if (!garage.canOpen) return -1;
    if (opening) return garage.idleVehicle(garage.idleTypes.members[random.below(garage.idleTypes.size)]);
    for (let at = 0; at < touched.size; at++) {
      const route = routes[touched.members[at]];
      if (route.isEmpty && route.type.fixedCost > 0 && random.chance(REOPEN_RATE)) return touched.members[at];
    }
    return -1;
  };

  /** Exchanges the tails of two ruined routes where their strings were. */
  private readonly cross = (): void => {
    const { plan, ruin, rewiring } = this;
    const second = 1 + this.random.below(ruin.cuts - 1);
    const a = ruin.cutVehicles[0];
    const b = ruin.cutVehicles[second];
    const gapA = this.gapAfter(ruin.cutNodes[0]);
    const gapB = this.gapAfter(ruin.cutNodes[second]);
    if (a === b || gapA < 0 || gapB < 0) return;
    if (this.mayFold && this.random.chance(0.5)) {
      if (rewiring.foldEstimate(a, gapA, b, gapB) < Infinity) rewiring.fold(a, gapA, b, gapB, 0);
      return;
    }
    if (this.problem.uses.clock) {
      plan.pricer.clock.summarise(plan.routes[a], a);
      plan.pricer.clock.summarise(plan.routes[b], b);
    }
    if (rewiring.tailSwapEstimate(a, gapA, b, gapB) < Infinity) rewiring.swapTails(a, gapA, b, gapB, 0);
  };

  private readonly gapAfter = (node: number): number => {
    if (node >= this.problem.nodes.visitCount) return 0;
    return this.plan.owners[node] < 0 ? -1 : this.plan.positions[node];
  };

  /** Hands a ruined route to a vehicle of another type: an idle one, or one that gives its own route in return. */
  private readonly changeVehicle = (): void => {
    const { plan, random, ruin, removals } = this;
    const { active, idleTypes } = plan.garage;
    const a = ruin.cutVehicles[0];
    let b = ruin.cutVehicles[random.below(ruin.cuts)];
    const draw = random.unit();
    if (draw < 0.5 && idleTypes.size > 0) b = plan.garage.idleVehicle(idleTypes.members[random.below(idleTypes.size)]);
    else if (draw < 0.7 && active.size > 0) b = active.members[random.below(active.size)];
    if (plan.routes[a].type === plan.routes[b].type || !this.rewiring.swapVehicles(a, b)) return;
    removals.takeForbidden(a);
    removals.takeForbidden(b);
  };

  /**
   * Inserts the pool, and gives up as soon as the step cannot be kept. A `generous` step serves optional shipments at a
   * loss, in case they pay together. Unless `vehicle` is -1, the first shipment starts a route, on that vehicle if it can.
   */
  private readonly recreate = (generous: boolean, vehicle: number): boolean => {
    const { plan, problem, inserter, random, absences } = this;
    const { pool } = this.removals;
    const { penalty } = problem.shipments;
    let { allowance } = this;
    // How many mandatory shipments may stay out, and how often those may have been absent.
    let spare = 0;
    let spareAbsences = 0;
    for (const shipment of pool) {
      if (!plan.absent.has(shipment)) continue;
      const weight = missingWeight(problem, shipment);
      spare += weight;
      if (weight === 0) allowance += penalty[shipment];
      else if (absences) spareAbsences += absences[shipment];
    }
    this.order.sort(pool);
    inserter.everywhere = random.chance(problem.uses.schedules ? EVERYWHERE_RATE.scheduled : EVERYWHERE_RATE.plain);
    const generosity = generous ? 1 / random.unit() : 1;
    for (let at = 0; at < pool.length; at++) {
      const shipment = pool[at];
      const weight = missingWeight(problem, shipment);
      const change = plan.routeCostChange();
      const left = spare > 0 || spareAbsences > 0 ? Infinity : allowance - change;
      if (left < 0 || change === Infinity) return false;
      if (at === 0 && vehicle >= 0 && (inserter.openWith(shipment, vehicle) || inserter.open(shipment))) continue;
      if (inserter.insert(shipment, weight > 0 ? left : Math.min(left, penalty[shipment] * generosity))) continue;
      if (weight === 0) allowance -= penalty[shipment];
      else if (absences) spareAbsences -= absences[shipment];
      spare -= weight;
      if (spare < 0 && (spareAbsences <= 0 || weight > 1)) return false;
    }
    const change = this.removals.retimeLoosened() ? plan.routeCostChange() : Infinity;
    if (change === Infinity) return false;
    return spare > 0 || spareAbsences > 0 || (spareAbsences === 0 && change <= allowance);
  };
}
