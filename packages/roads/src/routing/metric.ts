import { applyLaw, type Law } from "../conditions/law.js";
import { type Congestion, SlowRoads } from "../costs/congestion.js";
import type { Profile } from "../costs/profile.js";
import { type Weights, weigh } from "../costs/weigh.js";
import { customize } from "../hierarchy/customize.js";
import type { Hierarchy } from "../hierarchy/hierarchy.js";
import type { Work } from "../in-slices.js";
import type { Network } from "../network/network.js";
import { wellConnectedLinks } from "./components.js";

/** All that depends on the profile, as plain data. */
export interface Metric {
  readonly key: string;
  readonly links: Weights["links"];
  readonly arcs: Weights["links"];
  readonly isWellConnected: Uint8Array;
  readonly hierarchy: Hierarchy;
}

/** Profiles with one key have one metric, whatever their sizes and spans. */
export function metricKey({ avoidTolls, avoidHighways, avoidFerries }: Profile, law: Law): string {
  return `${law.key} ${[avoidTolls, avoidHighways, avoidFerries].map((avoids) => Number(Boolean(avoids))).join("")}`;
}

export function* buildMetric(network: Network, profile: Profile, law: Law): Work<Metric> {
  const { links, arcs } = yield* weigh(applyLaw(network, law), profile);
  return {
    key: metricKey(profile, law),
    links,
    arcs: { weight: arcs.weight, seconds: arcs.seconds },
    isWellConnected: wellConnectedLinks(network, arcs.weight),
    hierarchy: yield* customize(arcs),
  };
}

export function* congestedMetric(network: Network, free: Metric, congestion: Congestion, key: string): Work<Metric> {
  const { links, arcs } = new SlowRoads(network, free, congestion).weights();
  return {
    key,
    links,
    arcs: { weight: arcs.weight, seconds: arcs.seconds },
    // Only a speed of 0 closes a road.
    isWellConnected: congestion.speeds ? wellConnectedLinks(network, arcs.weight) : free.isWellConnected,
    hierarchy: yield* customize(arcs),
  };
}
