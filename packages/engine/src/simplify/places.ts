import { legMeters, legSeconds } from "@tourwright/travel/internal";
import type { Problem } from "../compile/problem.js";
import { takesTimeInTraffic } from "../compile/traffic.js";
import { TransitionMatcher } from "../compile/transition-matcher.js";

/** Tells which visits are at one place: those between which a vehicle neither drives, nor waits, nor pays. */
export class Places {
  private readonly matcher: TransitionMatcher | undefined;
  private readonly seamless = new Map<number, boolean>();

  constructor(private readonly problem: Problem) {
    this.matcher = problem.transitions && new TransitionMatcher(problem.transitions);
  }

  /** The same for nodes whose legs to and from all others are alike. */
  of(node: number): number {
    const { sites, transitions } = this.problem;
    return sites.ofNode[node] + sites.count * (transitions?.tagSetOf[node] ?? 0);
  }

  /** Whether one visit at this node's place can follow another for nothing. */
  isSeamless(node: number): boolean {
    const place = this.of(node);
    if (!this.seamless.has(place)) this.seamless.set(place, this.hasNoLeg(node) && this.hasNoAttributes(node));
    return this.seamless.get(place) === true;
  }

  private hasNoLeg(node: number): boolean {
    const { ofNode, departure, arrival, profiles } = this.problem.sites;
    const [from, to] = [departure[ofNode[node]], arrival[ofNode[node]]];
    const isNothing = profiles.every(({ legs }) => legMeters(legs, from, to) + legSeconds(legs, from, to, 1) === 0);
    return isNothing && !takesTimeInTraffic(this.problem, node, node);
  }

  private hasNoAttributes(node: number): boolean {
    const { transitions } = this.problem;
    if (!transitions || !this.matcher) return true;
    const tags = transitions.tagSetOf[node];
    return this.matcher
      .between(tags, tags)
      .every((at) => transitions.rules[at].delay + transitions.rules[at].cost === 0);
  }
}

/** The same for nodes with the same windows. */
export function windowsKey({ nodes }: Problem, node: number): string {
  const { opens, closes, softOpens, earlyRate, softCloses, lateRate } = nodes.windows;
  let key = "";
  for (let at = nodes.firstWindow[node]; at < nodes.firstWindow[node + 1]; at++) {
    key += `${opens[at]} ${closes[at]} ${softOpens[at]} ${earlyRate[at]} ${softCloses[at]} ${lateRate[at]};`;
  }
  return key;
}
