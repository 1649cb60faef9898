// Speeds and delays for motor vehicles on empty roads. They follow Valhalla's defaults, so that legs stay alike
// when a user moves between the two.
import { membersOf } from "../arrays.js";
import { edgeOf, type Network, passageOf, reverseOf, roadAlong, turnDegrees } from "../network/network.js";
import { CLOSED, type Mode } from "../tags/access.js";
import type { Road } from "../tags/road.js";
import type { RoadKind } from "../tags/road-kind.js";
import { type Costing, type Delay, NO_DELAY } from "./costing.js";
import { type Profile, travellerOf } from "./profile.js";

/** Km/h in the country and in town where no limit is mapped, and the road's standing at a junction. */
const ROADS: Partial<Record<RoadKind, { rural: number; urban: number; standing: number }>> = {
  motorway: { rural: 105, urban: 89, standing: 7 },
  trunk: { rural: 90, urban: 73, standing: 6 },
  primary: { rural: 75, urban: 57, standing: 5 },
  secondary: { rural: 60, urban: 49, standing: 4 },
  tertiary: { rural: 50, urban: 40, standing: 3 },
  unclassified: { rural: 40, urban: 35, standing: 2 },
  residential: { rural: 35, urban: 30, standing: 1 },
  living_street: { rural: 20, urban: 20, standing: 0 },
  service: { rural: 25, urban: 20, standing: 0 },
  busway: { rural: 25, urban: 20, standing: 0 },
};
const OTHER_ROADS = { rural: 10, urban: 10, standing: 0 };
/** Kilometres of street in a square kilometre, above which a place is a town. */
const URBAN_DENSITY = 12;
const YARD_KMH = 12;
/** By grade. One with no grade is taken for the worst. */
const TRACK_KMH = [5, 20, 15, 12, 10, 5];
/** Whatever the limit. */
const SURFACE_KMH = { soft: 30, rough: 60 };
const TOP_KMH: Partial<Record<Mode, number>> = { van: 120, truck: 90 };
const USUAL_TOP_KMH = 140;

const OBSTACLES = {
  signal: { seconds: 2, penalty: 0 },
  gate: { seconds: 30, penalty: 300 },
  booth: { seconds: 15, penalty: 0 },
  other: NO_DELAY,
};
const LONGEST_TURN_SECONDS = 7.5;
const U_TURN_SECONDS = 20;
/** A driver goes round the block before turning in the road. */
const U_TURN_PENALTY = 600;
const SIDE_ROAD_PENALTY = 75;
/** Seconds of waiting where equal roads meet and at worst, and how a dense town multiplies them. */
const YIELDING = { amongEquals: 3, longest: 7, calmDensity: 7, worstCrowding: 3.5 };
const SEVERITY = { straight: 0.5, kerbside: 1, acrossTraffic: 2.5 };
const STRAIGHT_DEGREES = 30;
const RELUCTANCE: Partial<Record<RoadKind, number>> = { track: 4, living_street: 2 };
/** A second on the open road weighs less than one in the densest town. */
const OPEN_ROAD = { reluctance: 0.85, perDensity: 0.0175, most: 1.225 };
/** An avoided road is taken only where the other ways are many times as long. */
const AVOIDED = { reluctance: 20, penalty: 3600 };

export function motorCosting(network: Network, profile: Profile): Costing {
  const { mode } = travellerOf(profile);
  const { surroundings, junctions, links } = network;
  const isAvoided = (road: Road): boolean =>
    Boolean(
      (profile.avoidTolls && road.hasToll[mode]) ||
        (profile.avoidHighways && road.kind === "motorway") ||
        (profile.avoidFerries && road.kind === "ferry"),
    );

  function entryPenalty(from: Road, to: Road): number {
    const leavesStreets = tableOf(to).standing === 0 && tableOf(from).standing > 0 && to.kind !== "ferry";
    return (isAvoided(to) && !isAvoided(from) ? AVOIDED.penalty : 0) + (leavesStreets ? SIDE_ROAD_PENALTY : 0);
  }

  /** For the wait behind traffic that has the right of way. */
  function yieldingPenalty(from: number, to: number, severity: number): number {
    let crossed = -1;
    for (const exit of membersOf(junctions.exits, links.start[to])) {
      if (exit === to || exit === reverseOf(from) || passageOf(network, reverseOf(exit)).access[mode] === CLOSED)
        continue;
      crossed = Math.max(crossed, tableOf(roadAlong(network, exit)).standing);
    }
    const road = roadAlong(network, from);
    const wait = road.isRoundabout ? 0 : YIELDING.amongEquals + crossed - tableOf(road).standing;
    const crowding = clamp(surroundings.density[edgeOf(to)] / YIELDING.calmDensity, 1, YIELDING.worstCrowding);
    return clamp(wait, 0, YIELDING.longest) * crowding * severity;
  }

  return {
    mode,
    kmh(link) {
      const { maxspeed, classMaxspeed } = passageOf(network, link);
      const isUrban = surroundings.density[edgeOf(link)] > URBAN_DENSITY;
      const kmh = Math.min(speedOn(roadAlong(network, link), maxspeed, isUrban), TOP_KMH[mode] ?? USUAL_TOP_KMH);
      return Math.min(kmh, classMaxspeed[mode] ?? kmh);
    },
    reluctance(link) {
      const road = roadAlong(network, link);
      const crowding = Math.min(
        OPEN_ROAD.most,
        OPEN_ROAD.reluctance + OPEN_ROAD.perDensity * surroundings.density[edgeOf(link)],
      );
      return (isAvoided(road) ? AVOIDED.reluctance : 1) * (RELUCTANCE[road.kind] ?? 1) * crowding;
    },
    obstacle({ kind, hasToll }) {
      const delay = OBSTACLES[kind];
      return hasToll && profile.avoidTolls ? { ...delay, penalty: AVOIDED.penalty } : delay;
    },
    turn(from, to, isDeadEnd): Delay {
      if (to === reverseOf(from)) return { seconds: U_TURN_SECONDS, penalty: isDeadEnd ? 0 : U_TURN_PENALTY };
      const penalty = entryPenalty(roadAlong(network, from), roadAlong(network, to));
      const junction = links.start[to];
      if (junctions.exits.first[junction + 1] - junctions.exits.first[junction] <= 2) return { seconds: 0, penalty };
      const degrees = turnDegrees(network, from, to);
      const isAcrossTraffic = degrees > 0 === (surroundings.keepsLeft[edgeOf(from)] === 1);
      const isStraight = Math.abs(degrees) < STRAIGHT_DEGREES;
      const severity = SEVERITY[isStraight ? "straight" : isAcrossTraffic ? "acrossTraffic" : "kerbside"];
      return {
        seconds: turnSeconds(Math.abs(degrees), isAcrossTraffic),
        penalty: penalty + yieldingPenalty(from, to, severity),
      };
    },
  };
}

function tableOf({ kind }: Road): typeof OTHER_ROADS {
  return ROADS[kind] ?? OTHER_ROADS;
}

function speedOn(road: Road, maxspeed: number | undefined, isUrban: boolean): number {
  const usual = usualSpeedOn(road, isUrban);
  if (maxspeed === undefined) return usual;
  // A limit says what is allowed, and not what the ground bears.
  if (road.kind === "track") return Math.min(maxspeed, usual);
  if (!road.isRough || maxspeed <= 15) return maxspeed;
  return Math.min(maxspeed - (maxspeed >= 50 ? 10 : 5), SURFACE_KMH[road.isSoft ? "soft" : "rough"]);
}

function usualSpeedOn(road: Road, isUrban: boolean): number {
  const byKind =
    road.kind === "track" ? (TRACK_KMH[road.grade ?? 0] ?? TRACK_KMH[0]) : tableOf(road)[isUrban ? "urban" : "rural"];
  const usual = road.isYard ? YARD_KMH : byKind;
  return usual * (road.isRamp ? 0.85 : 1) * (road.isRoundabout ? 0.5 : 1) * (road.isRough ? 0.5 : 1);
}

/** An S-curve in the angle, which rises sooner for a turn across oncoming traffic. */
function turnSeconds(degrees: number, isAcrossTraffic: boolean): number {
  const bias = isAcrossTraffic ? 1 / 1.075 : 1.075;
  return LONGEST_TURN_SECONDS / (1 + Math.exp(6.5 * bias - (13 * degrees) / (180 * bias)));
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
