import { MinCut } from "./min-cut.js";
import { type Arc, type Network, ORIGIN, slope, type Term } from "./network.js";

/** Some variables that move together, with the arcs and terms that lead out of them. */
interface Block {
  readonly members: number[];
  readonly arcs: Arc[];
  readonly terms: Term[];
}

const cut = new MinCut();

/**
 * Moves a feasible solution to the cheapest one. The cost is L-convex (Murota 2003), so a solution is optimal when no
 * set of times gains by moving one second, and the best set is a minimum cut. `earlinessRate` is charged on every
 * time, to prefer early ones. The times stay feasible throughout, so the descent may stop at `deadline`.
 */
export function descend(network: Network, times: number[], earlinessRate: number, deadline: number): void {
  const tolerance = earlinessRate / 16;
  for (let moved = true; moved && (network.size < 64 || Date.now() < deadline); ) {
    const rising = steepestSet(network, times, earlinessRate, tolerance);
    // Raising the origin is lowering everything else.
    const direction = rising[ORIGIN] === 1 ? -1 : 1;
    const moving = direction === 1 ? rising : rising.map((member) => 1 - member);
    moved = false;
    for (const block of blocksOf(network, times, moving)) {
      const step = longestStep(block, times, direction, earlinessRate, tolerance);
      for (const member of block.members) times[member] += direction * step;
      moved ||= step > 0;
    }
  }
}

function steepestSet(network: Network, times: readonly number[], earlinessRate: number, tolerance: number): Uint8Array {
  cut.reset(network.size);
  for (let at = 1; at < network.size; at++) cut.weight[at] = earlinessRate;
  cut.weight[ORIGIN] = -earlinessRate * (network.size - 1);
  for (const { from, to, gap } of network.arcs) if (times[to] - times[from] === gap) cut.addEdge(from, to, Infinity);
  for (const term of network.terms) {
    const amount = times[term.to] - times[term.from];
    const up = slope(term, amount);
    const bend = up - slope(term, amount - 1);
    cut.weight[term.to] += up;
    cut.weight[term.from] -= up;
    if (bend > 0) cut.addEdge(term.from, term.to, bend);
  }
  return cut.solve(network.size, tolerance);
}

/** Splits the moving set into parts that do not hold each other, so that each can go as far as suits it. */
function blocksOf(network: Network, times: readonly number[], moving: Uint8Array): Block[] {
  const leader = Array.from(moving, (_, at) => at);
  const find = (variable: number): number => {
    let at = variable;
    while (leader[at] !== at) at = leader[at] = leader[leader[at]];
    return at;
  };
  const join = ({ from, to }: Arc | Term): void => {
    if (moving[from] === 1 && moving[to] === 1) leader[find(from)] = find(to);
  };
  // In a small network, parts that moved in turns would only keep catching up with each other.
  for (const arc of network.arcs) if (network.size < 64 || times[arc.to] - times[arc.from] < arc.gap + 3600) join(arc);
  for (const term of network.terms) join(term);
  const blocks = new Map<number, Block>();
  const blockOf = new Array<Block | undefined>(moving.length);
  moving.forEach((member, at) => {
    if (member === 0) return;
    const block = blocks.get(find(at)) ?? { members: [], arcs: [], terms: [] };
    blocks.set(find(at), block);
    block.members.push(at);
    blockOf[at] = block;
  });
  for (const arc of network.arcs) {
    if (blockOf[arc.from] === blockOf[arc.to]) continue;
    blockOf[arc.from]?.arcs.push(arc);
    blockOf[arc.to]?.arcs.push(arc);
  }
  for (const term of network.terms) {
    if (blockOf[term.from] === blockOf[term.to]) continue;
    (blockOf[term.from] ?? blockOf[term.to])?.terms.push(term);
  }
  return [...blocks.values()];
}

/** How many seconds the block can move while each one gains. */
function longestStep(
  block: Block,
  times: readonly number[],
  direction: number,
  earlinessRate: number,
  tolerance: number,
): number {
  const members = new Set(block.members);
  const widening = ({ to }: Arc | Term): number => (members.has(to) ? direction : -direction);
  let room = 2 ** 40;
  for (const arc of block.arcs) if (widening(arc) < 0) room = Math.min(room, times[arc.to] - times[arc.from] - arc.gap);
  const signs = block.terms.map(widening);
  const gainsAfter = (step: number): boolean => {
    let change = direction * earlinessRate * members.size;
    for (let at = 0; at < signs.length; at++) {
      const term = block.terms[at];
      const amount = times[term.to] - times[term.from] + signs[at] * step;
      change += signs[at] > 0 ? slope(term, amount) : -slope(term, amount - 1);
    }
    return change < -tolerance;
  };
  if (room === 0 || !gainsAfter(0)) return 0;
  if (gainsAfter(room - 1)) return room;
  let [gaining, losing] = [0, room - 1];
  while (losing - gaining > 1) {
    const middle = Math.floor((gaining + losing) / 2);
    if (gainsAfter(middle)) gaining = middle;
    else losing = middle;
  }
  return losing;
}
