import { membersOf } from "../arrays.js";
import { BARRED, type WeightedArcs } from "../hierarchy/hierarchy.js";
import { repeat, type Work } from "../in-slices.js";
import { edgeOf, isBackward, type Network, passageOf, reverseOf, roadAlong } from "../network/network.js";
import { type Access, CLOSED, MODE_BITS, OPEN } from "../tags/access.js";
import type { Obstacle } from "../tags/obstacle.js";
import { bicycleCosting, footCosting } from "./active.js";
import { type Costing, FERRY_BOARDING_SECONDS, ferrySeconds, NO_DELAY } from "./costing.js";
import { motorCosting } from "./motor.js";
import type { Profile } from "./profile.js";

/** Weights are whole numbers, so that equal paths compare equal. */
export const WEIGHT_PER_SECOND = 100;
/**
 * For each step from open to destination-only to private. No detour costs as much, so such a road is entered only on
 * the way to a stop that has no other.
 */
const TRESPASS_PENALTY = 8 * 3600;
/** Once in, the shortest way out is the right one. */
const RESTRICTED_RELUCTANCE = 2;

export interface Weights {
  readonly links: Pick<WeightedArcs, "weight" | "seconds">;
  /** The turn and the link after it. */
  readonly arcs: WeightedArcs;
}

/** What each link and turn of a network costs a profile, whose `Law` has been applied to it. */
export function* weigh(network: Network, profile: Profile): Work<Weights> {
  const costing = costingOf(network, profile);
  const { states, arcs, junctions, edges } = network;
  const [linkCount, arcCount] = [network.links.start.length, arcs.link.length];
  const access = new Uint8Array(linkCount);
  const links = { weight: new Int32Array(linkCount).fill(BARRED), seconds: new Float32Array(linkCount) };
  yield* repeat(linkCount, (link) => {
    access[link] = passageOf(network, link).access[costing.mode];
    if (access[link] === CLOSED) return;
    const { kind } = roadAlong(network, link);
    const seconds =
      kind === "ferry" ? ferrySeconds(network, link) : (3.6 * edges.meters[edgeOf(link)]) / costing.kmh(link);
    const reluctance = costing.reluctance(link) * (access[link] === OPEN ? 1 : RESTRICTED_RELUCTANCE);
    links.seconds[link] = seconds;
    links.weight[link] = weightOf(seconds * reluctance);
  });

  const weighted = {
    vertexCount: states.link.length,
    tail: arcs.tail,
    head: arcs.head,
    weight: new Int32Array(arcCount).fill(BARRED),
    seconds: new Float32Array(arcCount),
    meters: new Float32Array(arcCount),
  };
  const isFerry = (link: number): boolean => link >= 0 && roadAlong(network, link).kind === "ferry";
  yield* repeat(weighted.vertexCount, (state) => {
    const from = states.link[state];
    const behind = from < 0 ? OPEN : access[from];
    if (behind === CLOSED) return;
    const obstacle: Obstacle | undefined = network.obstacles[junctions.obstacle[states.junction[state]]];
    const gate = obstacle?.access[costing.mode] ?? OPEN;
    // Turning back passes no obstacle.
    const turnsBack = (arc: number): boolean => from >= 0 && arcs.link[arc] === reverseOf(from);
    const ahead = (arc: number): Access => Math.max(turnsBack(arc) ? OPEN : gate, access[arcs.link[arc]]);
    const allowed = membersOf(states.arcs, state).filter(
      (arc) => (arcs.bans[arc] & MODE_BITS[costing.mode]) === 0 && ahead(arc) !== CLOSED,
    );
    const isDeadEnd = allowed.every((arc) => turnsBack(arc) || ahead(arc) > behind);
    for (const arc of allowed) {
      const to = arcs.link[arc];
      const turn = from < 0 ? NO_DELAY : costing.turn(from, to, isDeadEnd);
      const wait =
        obstacle && !turnsBack(arc) && obstacle.faces !== (isBackward(to) ? "forward" : "backward")
          ? costing.obstacle(obstacle)
          : NO_DELAY;
      const seconds = turn.seconds + wait.seconds + (isFerry(to) && !isFerry(from) ? FERRY_BOARDING_SECONDS : 0);
      const penalty = turn.penalty + wait.penalty + TRESPASS_PENALTY * Math.max(0, ahead(arc) - behind);
      weighted.weight[arc] = Math.min(BARRED, weightOf(seconds + penalty) + links.weight[to]);
      weighted.seconds[arc] = seconds + links.seconds[to];
      weighted.meters[arc] = edges.meters[edgeOf(to)];
    }
  });
  return { links, arcs: weighted };
}

function costingOf(network: Network, profile: Profile): Costing {
  if (profile.mode === "foot") return footCosting(network);
  return profile.mode === "bicycle" ? bicycleCosting(network) : motorCosting(network, profile);
}

function weightOf(seconds: number): number {
  return Math.min(BARRED, Math.round(seconds * WEIGHT_PER_SECOND));
}
