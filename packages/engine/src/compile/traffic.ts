import { type Legs, NOWHERE, periodSeconds, type Travel } from "@tourwright/travel/internal";
import type { ProblemParts, Traffic, VehicleType } from "./problem.js";

export function compileTraffic({ traffic, profiles }: Travel, origin: number, horizon: number): Traffic | undefined {
  if (!traffic) return undefined;
  const first = traffic.starts.findLastIndex((start) => start <= origin);
  const until = traffic.starts.findLastIndex((start) => start <= origin + horizon) + 1;
  const later = traffic.starts.slice(first + 1, until).map((start) => start - origin);
  return {
    starts: Float64Array.of(-Infinity, ...later, Infinity),
    profiles: traffic.profiles.map(({ seconds, multiples }, profile) => {
      const layers = [...new Set([undefined, ...seconds.slice(first, until)])];
      return {
        legs: profiles[profile],
        layers,
        layerOf: Int32Array.from(seconds.slice(first, until), (table) => layers.indexOf(table)),
        multiples: multiples.slice(first, until),
      };
    }),
  };
}

/** A leg's cell in the layers, or -1 if it has none. */
export function cellInLayers(legs: Legs, source: number, target: number): number {
  return legs.kind === "matrix" && source !== NOWHERE && target !== NOWHERE ? source * legs.targetCount + target : -1;
}

/** Writes the whole seconds of a leg in each layer of the type's traffic, from `first` on. */
export function writeLayers(
  { sites, traffic }: ProblemParts,
  type: VehicleType,
  from: number,
  to: number,
  seconds: Float64Array,
  first: number,
): void {
  const { legs, layers } = (traffic as Traffic).profiles[type.profile];
  const source = sites.departure[sites.ofNode[from]];
  const target = sites.arrival[sites.ofNode[to]];
  for (let layer = 0; layer < layers.length; layer++)
    seconds[first + layer] = periodSeconds(legs, layers[layer], source, target, type.ownMultiple);
}

/** Whether some period makes a leg between two nodes take any time at all. */
export function takesTimeInTraffic({ sites, traffic }: ProblemParts, from: number, to: number): boolean {
  const [source, target] = [sites.departure[sites.ofNode[from]], sites.arrival[sites.ofNode[to]]];
  return (traffic?.profiles ?? []).some(({ legs, layers }) =>
    layers.some((layer) => periodSeconds(legs, layer, source, target, 1) > 0),
  );
}
