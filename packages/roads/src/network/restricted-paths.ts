import { membersOf } from "../arrays.js";
import type { ConditionalRule, Restriction } from "../tags/restriction.js";
import { edgeOf, endOf, reverseOf, turnDegrees } from "./network.js";
import type { SourcedGraph } from "./road-graph.js";

/** Real via ways have a few edges. The bound keeps a malformed relation from costing more. */
const MAX_STEPS = 2000;
const STRAIGHT_DEGREES = 45;

/** A node of the trie of all the paths that restrictions name. It stands for the links that lead to it. */
export class PathPrefix {
  readonly next = new Map<number, PathPrefix>();
  /** The modes, as bits, that may not drive this path to its end. */
  forbidden = 0;
  /** The modes that must take this path's last link, or that of a sibling which says the same. */
  required = 0;
  /** The same, for rules that have a condition. */
  readonly forbiddenBy: ConditionalRule[] = [];
  readonly requiredBy: ConditionalRule[] = [];

  /** The rules that, while they hold, keep one from going on from here along a link. */
  conditionalBansOn(link: number): ConditionalRule[] {
    const taken = this.next.get(link);
    const binding = [...this.next.values()].flatMap(({ requiredBy }) => requiredBy);
    return [...binding.filter((rule) => !taken?.requiredBy.includes(rule)), ...(taken?.forbiddenBy ?? [])];
  }

  /** The modes that may not go on from here along a link. */
  bansOn(link: number): number {
    let bound = 0;
    for (const { required } of this.next.values()) bound |= required;
    const taken = this.next.get(link);
    return (bound & ~(taken?.required ?? 0)) | (taken?.forbidden ?? 0);
  }
}

/** The root of the trie. A restriction whose members are missing or do not join is left out. */
export function restrictedPaths(source: SourcedGraph, restrictions: readonly Restriction[]): PathPrefix {
  const root = new PathPrefix();
  for (const restriction of restrictions) {
    const { isOnly, modes, conditional } = restriction;
    for (const path of pathsOf(source, restriction)) {
      let prefix = root;
      for (const link of path) {
        const longer = prefix.next.get(link) ?? new PathPrefix();
        prefix.next.set(link, longer);
        if (isOnly && prefix !== root) {
          if (conditional) longer.requiredBy.push(conditional);
          else longer.required |= modes;
        }
        prefix = longer;
      }
      if (isOnly) continue;
      if (conditional) prefix.forbiddenBy.push(conditional);
      else prefix.forbidden |= modes;
    }
  }
  return root;
}

function pathsOf(source: SourcedGraph, restriction: Restriction): number[][] {
  return restriction.from.flatMap((from) =>
    restriction.to.flatMap((to) => {
      const paths = pathsBetween(source, restriction, from, to);
      // A way that runs on through the via node, or both ends of which meet the via way, fits more than once.
      if (paths.length <= 1) return paths;
      const hasShape = (path: readonly number[]): boolean => looksLike(source, path, restriction.turn);
      if (restriction.viaWays.length === 0) return paths.filter(hasShape);
      // So does a loop, once each way round, and its shape tells nothing.
      const inOrder = preferring(paths, (path) => followsOrder(source, path, restriction.viaWays));
      return preferring(inOrder, hasShape);
    }),
  );
}

function preferring<T>(items: T[], isBetter: (item: T) => boolean): T[] {
  return items.some(isBetter) ? items.filter(isBetter) : items;
}

function followsOrder({ edgesOfWay }: SourcedGraph, path: readonly number[], viaWays: readonly number[]): boolean {
  const places = path
    .slice(1, -1)
    .map((link) => viaWays.findIndex((way) => edgesOfWay.get(way)?.includes(edgeOf(link))));
  return places.every((place, at) => at === 0 || places[at - 1] <= place);
}

function pathsBetween(source: SourcedGraph, { viaNode, viaWays }: Restriction, from: number, to: number): number[][] {
  const { graph } = source;
  const edgesOf = (way: number): readonly number[] => source.edgesOfWay.get(way) ?? [];
  const viaEdges = viaWays.map(edgesOf);
  const paths: number[][] = [];
  let steps = 0;
  function extend(path: number[]): void {
    const used = new Set(path.slice(1).map(edgeOf));
    const isThrough = viaEdges.every((edges) => edges.some((edge) => used.has(edge)));
    for (const link of membersOf(graph.junctions.exits, endOf(graph, path[path.length - 1]))) {
      const edge = edgeOf(link);
      if (isThrough && edgesOf(to).includes(edge)) paths.push([...path, link]);
      else if (!used.has(edge) && viaEdges.some((edges) => edges.includes(edge)) && steps++ < MAX_STEPS) {
        extend([...path, link]);
      }
    }
  }
  for (const link of edgesOf(from).flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    if (viaNode === undefined || endOf(graph, link) === source.junctionAt(viaNode)) extend([link]);
  }
  return paths;
}

function looksLike({ graph }: SourcedGraph, path: readonly number[], turn: string): boolean {
  const [first, last] = [path[0], path[path.length - 1]];
  const degrees = turnDegrees(graph, first, last);
  const turnsBack = last === reverseOf(first);
  if (turn === "u_turn") return turnsBack || Math.abs(degrees) > 180 - STRAIGHT_DEGREES;
  if (turn === "straight_on") return Math.abs(degrees) < STRAIGHT_DEGREES;
  if (turn === "left_turn") return !turnsBack && degrees < 0;
  if (turn === "right_turn") return !turnsBack && degrees > 0;
  return true;
}
