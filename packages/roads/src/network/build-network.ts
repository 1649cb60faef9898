import type { Site } from "../conditions/calendar.js";
import { dissect } from "../hierarchy/dissection.js";
import type { Work } from "../in-slices.js";
import { indexLines } from "../line-index.js";
import { MODE_BITS } from "../tags/access.js";
import type { Network } from "./network.js";
import { restrictedPaths } from "./restricted-paths.js";
import type { RoadCollector } from "./road-collector.js";
import { buildRoadGraph } from "./road-graph.js";
import { type CountryKeepsLeft, findSurroundings } from "./surroundings.js";
import { buildTurnGraph, type TurnModel } from "./turn-graph.js";

export const NETWORKS = {
  motor: { modes: ["car", "van", "truck", "motorcycle"], hasTurnCosts: true },
  active: { modes: ["bicycle", "foot"], hasTurnCosts: false },
} as const satisfies Record<string, TurnModel>;

export function* buildNetwork(
  source: RoadCollector,
  model: TurnModel,
  { countryKeepsLeft, site }: { countryKeepsLeft: CountryKeepsLeft; site: Site },
): Work<Network> {
  const sourced = yield* buildRoadGraph(source, model.modes);
  const { graph } = sourced;
  const binding = source.restrictions.filter(({ modes }) => model.modes.some((mode) => modes & MODE_BITS[mode]));
  const dissection = yield* dissect({ ...graph.junctions, start: graph.links.start });
  return {
    ...graph,
    ...(yield* buildTurnGraph(graph, restrictedPaths(sourced, binding), dissection, model)),
    surroundings: yield* findSurroundings(graph, source, countryKeepsLeft),
    site,
    unread: [...source.unread.values()],
    edgeIndex: indexLines(graph.points, graph.edges.firstPoint),
  };
}
