import { createHash } from "node:crypto";
import { type Profile, travellerOf } from "../costs/profile.js";
import { repeat, type Work } from "../in-slices.js";
import type { Network } from "../network/network.js";
import type { Tags } from "../osm/elements.js";
import { type Access, CLOSED, type Direction, MODE_BITS, type Mode } from "../tags/access.js";
import { accessPast } from "../tags/obstacle.js";
import { runs } from "../tags/one-way.js";
import { ruleFor } from "../tags/restriction.js";
import { classMaxspeedOf, hasToll, maxspeedOf, mustPushBicycle, type Passage, type Road } from "../tags/road.js";
import { accessAlong } from "../tags/road-access.js";
import type { Traveller } from "../tags/size-limits.js";
import { Calendar } from "./calendar.js";
import { noticesOf } from "./notices.js";
import { SignReader } from "./sign-reader.js";

/** What a map's limits and conditions come to for one traveller, at their strictest within a span. */
export interface Law {
  /** Equal for two laws of one map just if they say the same to the same mode. */
  readonly key: string;
  /** The instants within the span, in order, at which a sign begins or ceases to bind this traveller. */
  readonly changes: readonly number[];
  /** Whether another span could have another law. */
  readonly dependsOnTime: boolean;
  /** Sentences on what was not read or was assumed. */
  readonly notices: readonly string[];
  readonly verdicts: Verdicts;
}

/** Each list runs beside the network's own, with gaps for what has no regulation. */
interface Verdicts {
  readonly mode: Mode;
  readonly roads: readonly (RoadVerdict | undefined)[];
  readonly obstacles: readonly (Access | undefined)[];
  readonly bans: readonly boolean[];
}

interface RoadVerdict {
  readonly passages: readonly { access: Access; maxspeed?: number; classMaxspeed?: number }[];
  readonly hasToll: boolean;
  readonly mustPushBicycle: boolean;
}

const DIRECTIONS: readonly Direction[] = ["forward", "backward"];
const BATCH = 32;

export function* lawOf(network: Network, profile: Profile): Work<Law> {
  const traveller = travellerOf(profile);
  const { mode } = traveller;
  const reader = new SignReader(traveller, profile.span && new Calendar(network.site, profile.span));
  const verdicts: Verdicts = {
    mode,
    roads: yield* mapInSlices(
      network.roads,
      (road) => road.regulation && verdictOn(road, road.regulation, traveller, reader),
    ),
    obstacles: yield* mapInSlices(
      network.obstacles,
      ({ regulation }) => regulation && reader.access(regulation, (tags) => accessPast(tags, traveller)),
    ),
    bans: yield* mapInSlices(network.conditionalBans, ({ regulation, rule }) =>
      reader.forbids(regulation, (tags) => ruleFor(tags, mode) === rule),
    ),
  };
  return {
    key: createHash("sha256").update(JSON.stringify(verdicts)).digest("base64url"),
    changes: [...reader.changes].sort((a, b) => a - b),
    dependsOnTime: reader.assumed.hasSchedules,
    notices: noticesOf(network, mode, reader.assumed),
    verdicts,
  };
}

function* mapInSlices<T, U>(items: readonly T[], convert: (item: T) => U): Work<U[]> {
  const converted: U[] = [];
  yield* repeat(items.length, (index) => converted.push(convert(items[index])), BATCH);
  return converted;
}

function verdictOn({ kind }: Road, regulation: Tags, traveller: Traveller, reader: SignReader): RoadVerdict {
  const { mode } = traveller;
  const isEver = (question: (tags: Tags) => boolean): boolean => reader.answers(regulation, question).includes(true);
  const lowest = (speedBy: (tags: Tags) => number | undefined): number | undefined =>
    reader
      .answers(regulation, speedBy)
      .filter((speed) => speed !== undefined)
      .sort((a, b) => a - b)[0];
  return {
    passages: DIRECTIONS.map((direction) => {
      const isWrongWay = reader.forbids(regulation, (tags) => !runs(tags, mode, direction));
      const access = reader.access(regulation, (tags) => accessAlong(tags, kind, traveller, direction));
      return {
        access: isWrongWay ? CLOSED : access,
        maxspeed: lowest((tags) => maxspeedOf(tags, direction)),
        classMaxspeed: lowest((tags) => classMaxspeedOf(tags, mode, direction)),
      };
    }),
    hasToll: isEver((tags) => hasToll(tags, mode)),
    mustPushBicycle: mode === "bicycle" && isEver((tags) => mustPushBicycle(tags, kind)),
  };
}

/** The network as the law's traveller finds it. */
export function applyLaw(network: Network, { verdicts }: Law): Network {
  const { mode } = verdicts;
  const roads = network.roads.map((road, index): Road => {
    const verdict = verdicts.roads[index];
    if (!verdict) return road;
    const [forward, backward] = verdict.passages.map(
      ({ access, maxspeed, classMaxspeed }, side): Passage => ({
        access: { ...road.passages[side].access, [mode]: access },
        maxspeed,
        classMaxspeed: { ...road.passages[side].classMaxspeed, [mode]: classMaxspeed },
      }),
    );
    const hasToll = { ...road.hasToll, [mode]: verdict.hasToll };
    return { ...road, passages: [forward, backward], hasToll, mustPushBicycle: verdict.mustPushBicycle };
  });
  const obstacles = network.obstacles.map((obstacle, index) => ({
    ...obstacle,
    access: { ...obstacle.access, [mode]: verdicts.obstacles[index] ?? obstacle.access[mode] },
  }));
  const bans = network.arcs.bans.slice();
  for (const { arcs } of network.conditionalBans.filter((_, index) => verdicts.bans[index])) {
    for (const arc of arcs) bans[arc] |= MODE_BITS[mode];
  }
  return { ...network, roads, obstacles, arcs: { ...network.arcs, bans } };
}
