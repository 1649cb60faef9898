// Speeds for those who travel under their own power. The map has no heights, so hills cost nothing.
import { type Network, passageOf, roadAlong } from "../network/network.js";
import type { RoadKind } from "../tags/road-kind.js";
import { type Costing, NO_DELAY } from "./costing.js";

const WALKING_KMH = 5.1;
const STEPS_KMH = 3;
const CYCLING_KMH = 18;
const SHARED_WITH_WALKERS_KMH = 12;
const ROUGH_GROUND_SHARE = 0.6;
const SHARED_WITH_WALKERS: readonly RoadKind[] = ["living_street", "pedestrian", "footway", "path"];
const CYCLISTS_RELUCTANCE: Partial<Record<RoadKind, number>> = {
  trunk: 2,
  primary: 1.3,
  secondary: 1.15,
  cycleway: 0.9,
};
const CYCLISTS_WAIT = { seconds: 10, penalty: 0 };

export function footCosting(network: Network): Costing {
  return {
    mode: "foot",
    kmh: (link) => (roadAlong(network, link).kind === "steps" ? STEPS_KMH : WALKING_KMH),
    reluctance: (link) => (roadAlong(network, link).kind === "trunk" ? 2 : 1),
    obstacle: () => NO_DELAY,
    turn: () => NO_DELAY,
  };
}

export function bicycleCosting(network: Network): Costing {
  return {
    mode: "bicycle",
    kmh(link) {
      const { kind, mustPushBicycle, isRough } = roadAlong(network, link);
      if (mustPushBicycle) return WALKING_KMH;
      const kmh = SHARED_WITH_WALKERS.includes(kind) ? SHARED_WITH_WALKERS_KMH : CYCLING_KMH;
      return Math.min(kmh * (isRough ? ROUGH_GROUND_SHARE : 1), passageOf(network, link).maxspeed ?? kmh);
    },
    reluctance: (link) => CYCLISTS_RELUCTANCE[roadAlong(network, link).kind] ?? 1,
    obstacle: ({ kind }) => (kind === "other" ? NO_DELAY : CYCLISTS_WAIT),
    turn: () => NO_DELAY,
  };
}
