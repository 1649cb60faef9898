import { Column, groupByKey, integers, membersOf } from "../arrays.js";
import type { Dissection } from "../hierarchy/dissection.js";
import { repeat, type Work } from "../in-slices.js";
import { CLOSED, MODE_BITS, type Mode, OPEN } from "../tags/access.js";
import type { ConditionalRule } from "../tags/restriction.js";
import { mayOpen } from "../tags/road.js";
import { edgeOf, endOf, passageOf, type RoadGraph, roadAlong, type TurnGraph } from "./network.js";
import type { PathPrefix } from "./restricted-paths.js";

export interface TurnModel {
  readonly modes: readonly Mode[];
  /** If turns cost nothing, most junctions need only one state, and the graph is several times smaller. */
  readonly hasTurnCosts: boolean;
}

export function* buildTurnGraph(
  graph: RoadGraph,
  restrictions: PathPrefix,
  dissection: Dissection,
  model: TurnModel,
): Work<TurnGraph> {
  const states = new States(graph, restrictions, model);
  const stateAfterLink = new Int32Array(graph.links.start.length);
  yield* repeat(stateAfterLink.length, (link) => {
    const isOpen = mayOpen(roadAlong(graph, link), passageOf(graph, link), model.modes);
    stateAfterLink[link] = isOpen ? states.afterOnly(link) : -1;
  });
  // The start of a one-way street that nothing leads to has no state, and needs none.
  const [tail, head, link] = [integers(), integers(), integers()];
  const bans = new Column<Uint8Array>(Uint8Array);
  const arcsByRule = new Map<ConditionalRule, number[]>();
  const allModes = model.modes.reduce((bits, mode) => bits | MODE_BITS[mode], 0);
  function addArcsFrom(state: number): void {
    const prefixes = states.prefixes.get(state) ?? [];
    for (const exit of membersOf(graph.junctions.exits, states.junction.values[state])) {
      const banned = prefixes.reduce((bits, prefix) => bits | prefix.bansOn(exit), 0);
      if (stateAfterLink[exit] < 0 || (banned & allModes) === allModes) continue;
      for (const rule of prefixes.flatMap((prefix) => prefix.conditionalBansOn(exit))) {
        arcsByRule.set(rule, [...(arcsByRule.get(rule) ?? []), tail.length]);
      }
      tail.push(state);
      head.push(states.within(prefixes, exit) ?? stateAfterLink[exit]);
      link.push(exit);
      bans.push(banned);
    }
  }
  // Arcs into a via way add states, which get their arcs in a later round.
  for (let done = 0; done < states.junction.length; ) {
    const [start, end] = [done, states.junction.length];
    yield* repeat(end - start, (offset) => addArcsFrom(start + offset));
    done = end;
  }

  const [junctions, links] = [states.junction.toArray(), states.link.toArray()];
  const heights = model.hasTurnCosts
    ? links.map((arrival) => dissection.edgeRank[edgeOf(arrival)])
    : junctions.map((junction) => dissection.junctionRank[junction]);
  const order = groupByKey(heights, Math.max(dissection.edgeRank.length, dissection.junctionRank.length)).members;
  const rank = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) rank[order[position]] = position;
  const ranked = (indices: Int32Array): Int32Array => indices.map((state) => (state < 0 ? state : rank[state]));
  const arcs = {
    tail: ranked(tail.toArray()),
    head: ranked(head.toArray()),
    link: link.toArray(),
    bans: bans.toArray(),
  };
  return {
    states: {
      junction: order.map((state) => junctions[state]),
      link: order.map((state) => links[state]),
      arcs: groupByKey(arcs.tail, order.length),
    },
    arcs,
    conditionalBans: Array.from(arcsByRule, ([rule, banned]) => ({ ...rule, arcs: banned })),
    arcsByLink: groupByKey(arcs.link, stateAfterLink.length),
    stateAfterLink: ranked(stateAfterLink),
  };
}

/** The states of an Aho-Corasick automaton over the restricted paths, beside those of links and junctions. */
class States {
  readonly junction = integers();
  readonly link = integers();
  /** The restricted paths that a state is part of the way along, the longest first. */
  readonly prefixes = new Map<number, PathPrefix[]>();
  private readonly ofJunction: Int32Array;
  private readonly ofPrefix = new Map<PathPrefix, number>();

  constructor(
    private readonly graph: RoadGraph,
    private readonly root: PathPrefix,
    private readonly model: TurnModel,
  ) {
    this.ofJunction = new Int32Array(graph.junctions.obstacle.length).fill(-1);
  }

  /** The state after a link, with no earlier link to remember. */
  afterOnly(link: number): number {
    const prefix = this.root.next.get(link);
    if (prefix) return this.add(link, link, [prefix]);
    if (this.model.hasTurnCosts || this.hasEntryCost(link)) return this.add(link, link);
    const junction = endOf(this.graph, link);
    if (this.ofJunction[junction] < 0) this.ofJunction[junction] = this.add(link, -1);
    return this.ofJunction[junction];
  }

  /** The state after a link that goes on along a restricted path, if it does. */
  within(prefixes: readonly PathPrefix[], link: number): number | undefined {
    if (prefixes.length === 0) return undefined;
    const longer = prefixes.flatMap((prefix) => prefix.next.get(link) ?? []).filter(({ next }) => next.size > 0);
    if (longer.length === 0) return undefined;
    const fresh = this.root.next.get(link);
    const state = this.ofPrefix.get(longer[0]) ?? this.add(link, link, fresh ? [...longer, fresh] : longer);
    this.ofPrefix.set(longer[0], state);
    return state;
  }

  /** Boarding a ferry or entering a private road is paid for once, so the next turn must know of it. */
  private hasEntryCost(link: number): boolean {
    const { access } = passageOf(this.graph, link);
    const isRestricted = this.model.modes.some((mode) => access[mode] !== OPEN && access[mode] !== CLOSED);
    const { kind, variesFor } = roadAlong(this.graph, link);
    return isRestricted || variesFor.length > 0 || kind === "ferry";
  }

  private add(link: number, remembered: number, prefixes?: PathPrefix[]): number {
    if (prefixes) this.prefixes.set(this.junction.length, prefixes);
    this.junction.push(endOf(this.graph, link));
    this.link.push(remembered);
    return this.junction.length - 1;
  }
}
