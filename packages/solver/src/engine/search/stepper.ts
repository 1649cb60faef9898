import type { Problem } from "../compile/problem.js";
import { type Habits, habitsOf } from "./habits.js";
import { Inserter } from "./inserter.js";
import { InsertionOrder } from "./insertion-order.js";
import { Neighbours } from "./neighbours.js";
import type { Plan } from "./plan.js";
import type { Random } from "./random.js";
import { Recreation } from "./recreation.js";
import { Removals } from "./removals.js";
import { Rewiring } from "./rewiring.js";
import { Ruin } from "./ruin.js";

/** How often a step does each thing beyond removing strings, and how much it removes. */
interface Temper {
  readonly size: number;
  readonly cross: number;
  readonly open: number;
  readonly dissolve: number;
  readonly changeVehicle: number;
}

const MILD: Omit<Temper, "cross"> = { size: 1, open: 0.03, dissolve: 0.005, changeVehicle: 0.05 };
const BOLD: Temper = { size: 2, open: 0.1, dissolve: 0.1, changeVehicle: 0.2, cross: 0.2 };
/** Windows and mixed fleets make it hard to change which vehicles drive, which is what bold steps are for. */
const BOLD_RATE = { hard: 0.1, easy: 0.03 };
const REWIRE_NEIGHBOURS = 12;
/** How often a vehicle that a step has emptied is sent out again at once. */
const REOPEN_RATE = 0.3;
const GENEROUS_RATE = 0.2;
/** How a step treats the absent mandatory shipments: how often it starts beside one, how many it tries, and how often it also ruins a far route. */
const SEEKING = { seedRate: 0.5, most: 8, afarRate: 0.2 };
const IN_PASSING = { seedRate: 0.3, most: 2 };

/** Tries one change to the plan, and keeps it if it is good enough. */
export class Stepper {
  readonly inserter: Inserter;
  readonly removals: Removals;
  readonly order: InsertionOrder;
  readonly neighbours: Neighbours;
  readonly recreation: Recreation;
  private readonly problem: Problem;
  private readonly ruin: Ruin;
  private readonly rewiring: Rewiring;
  private readonly habits: Habits;
  private readonly mild: Temper;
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
    this.habits = habitsOf(problem);
    this.mild = { ...MILD, cross: this.habits.crossRate };
    this.neighbours = new Neighbours(problem);
    this.inserter = new Inserter(plan, this.neighbours, random);
    this.removals = new Removals(plan, random);
    this.ruin = new Ruin(plan, this.neighbours, this.removals, random);
    this.order = new InsertionOrder(problem, plan.pricer.arcs, random);
    this.recreation = new Recreation(plan, this.removals, this.order, this.inserter, random);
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
      draw < this.habits.rewireRate
        ? this.rewire(seed)
        : this.ruinAndRecreate(seed, draw > 1 - this.boldRate ? BOLD : this.mild);
    const kept = isGood && plan.garage.active.size <= plan.garage.maxActive;
    if (kept) plan.commit(this.removals.pool);
    else plan.undo();
    return kept;
  };

  private readonly drawSeed = (): number => {
    const { plan, random } = this;
    const { members, size } = plan.absentMandatory;
    const nearAbsent = size > 0 && random.chance((this.recreation.absences ? SEEKING : IN_PASSING).seedRate);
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
    if (done) this.ruin.absentMandatory(IN_PASSING.most);
    return done && this.removals.settle() && this.recreation.run(this.allowance, false, -1);
  };

  private readonly ruinAndRecreate = (seed: number, temper: Temper): boolean => {
    const { plan, random, removals, ruin } = this;
    const { garage } = plan;
    const opening = garage.canOpen && random.chance(temper.open);
    ruin.strings(seed, temper.size);
    if (ruin.cuts > 0 && random.chance(temper.dissolve)) ruin.wholeRoute();
    if (this.recreation.absences && random.chance(SEEKING.afarRate)) ruin.stringAfar();
    ruin.absentNear(seed, opening);
    if (plan.absentMandatory.size > 0)
      ruin.absentMandatory(this.recreation.absences ? SEEKING.most : random.below(IN_PASSING.most + 1));
    ruin.companions();
    removals.close();
    if (ruin.cuts > 1 && random.chance(temper.cross)) this.cross();
    else if (ruin.cuts > 0 && this.problem.fleet.types.length > 1 && random.chance(temper.changeVehicle))
      this.changeVehicle();
    if (!removals.settle()) return false;
    const vehicle = this.vehicleToOpen(opening);
    return this.recreation.run(this.allowance, this.problem.uses.penalties && random.chance(GENEROUS_RATE), vehicle);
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
}
