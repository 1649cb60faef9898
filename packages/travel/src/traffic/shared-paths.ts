// Weighing the map for a period costs far more than timing known paths in it. Paths depend only on how the classes'
// multiples stand to each other, so periods in which they stand much alike share the paths of their mean.
import type { RoadTraffic } from "../road-engine.js";
import { ROAD_CLASSES } from "./table.js";

const MAX_WEIGHINGS = 3;

/** By period, the traffic in which its paths are chosen. Periods with other speeds never share theirs. */
export function sharedPaths(periods: readonly RoadTraffic[]): Map<RoadTraffic, RoadTraffic> {
  const paths = new Map<RoadTraffic, RoadTraffic>();
  const files = new Set(periods.map(({ speeds }) => speeds));
  for (const file of files) {
    const groups = periods.filter(({ speeds }) => speeds === file).map((period) => groupOf([period]));
    while (groups.length > MAX_WEIGHINGS) mergeNearest(groups);
    for (const { members } of groups) {
      const mean = members.length === 1 ? members[0] : meanOf(members);
      for (const member of members) paths.set(member, mean);
    }
  }
  return paths;
}

interface Group {
  readonly members: RoadTraffic[];
  /** By class, the logarithm of its multiple. */
  readonly shape: number[];
}

function groupOf(members: RoadTraffic[]): Group {
  const { multiple, multipleByClass, speeds } = meanOf(members);
  const logarithms = ROAD_CLASSES.map((name) => Math.log(multipleByClass[name] ?? multiple));
  // Speeds do not scale with the multiples, so beside them the level counts too.
  const level = speeds ? 0 : logarithms.reduce((sum, each) => sum + each) / logarithms.length;
  return { members, shape: logarithms.map((each) => each - level) };
}

/** By Ward's criterion: the merger that adds least to the spread within groups. */
function mergeNearest(groups: Group[]): void {
  let [least, kept, dropped] = [Number.POSITIVE_INFINITY, 0, 1];
  groups.forEach((one, first) => {
    for (let second = first + 1; second < groups.length; second++) {
      const other = groups[second];
      const square = one.shape.reduce((sum, each, at) => sum + (each - other.shape[at]) ** 2, 0);
      const spread = square / (1 / one.members.length + 1 / other.members.length);
      if (spread < least) [least, kept, dropped] = [spread, first, second];
    }
  });
  groups[kept] = groupOf([...groups[kept].members, ...groups[dropped].members]);
  groups.splice(dropped, 1);
}

function meanOf(members: readonly RoadTraffic[]): RoadTraffic {
  const meanOn = (name: string): number =>
    members.reduce(
      (mean, { multiple, multipleByClass }) => mean * (multipleByClass[name] ?? multiple) ** (1 / members.length),
      1,
    );
  const multipleByClass = Object.fromEntries(ROAD_CLASSES.map((name) => [name, meanOn(name)]));
  return { multiple: meanOn(""), multipleByClass, speeds: members[0].speeds };
}
