import { Geocoder } from "./addresses/geocoder.js";
import { type Law, lawOf } from "./conditions/law.js";
import { type Congestion, SlowRoads } from "./costs/congestion.js";
import type { Profile } from "./costs/profile.js";
import { measuredLinks, type SegmentSpeeds } from "./costs/segment-speeds.js";
import type { Bounds } from "./geometry.js";
import { inSlices } from "./in-slices.js";
import { buildMetric, congestedMetric, metricKey } from "./routing/metric.js";
import { Router } from "./routing/router.js";
import type { Parts } from "./store/parts.js";
import { type MapOptions, PreparedMap } from "./store/prepared-map.js";
import { type Detail, type Street, streetsWithin } from "./streets/street-layers.js";
import { isMotor } from "./tags/access.js";

/** Each holds a hierarchy of its own. */
const MAX_ROUTERS = 8;
const MAX_LAWS = 256;

/** The routes, addresses and streets of one extract. Each is loaded when it is first asked for. */
export class RoadMap {
  private readonly parts = new Map<string, Promise<unknown>>();
  private readonly routers = new Map<string, Promise<Router>>();
  private readonly laws = new Map<string, Promise<Law>>();
  private readonly geocoders = new Map<string, Promise<Geocoder>>();

  private constructor(private readonly prepared: PreparedMap) {}

  /** Prepares the extract if need be. Throws `MapError`, or the system's error for a file that it cannot use. */
  static async open(extract: string, options: MapOptions): Promise<RoadMap> {
    return new RoadMap(await PreparedMap.open(extract, options));
  }

  /** Differs between maps whose legs may differ. */
  get identity(): string {
    return this.prepared.source;
  }

  /** What the map's limits and conditions come to for a profile, within its span. */
  law(profile: Profile): Promise<Law> {
    const { mode, size, span } = profile;
    const find = async (): Promise<Law> => inSlices(lawOf((await this.roadsOf(profile)).network, profile));
    return remembered(this.laws, JSON.stringify([mode, size, span]), find, MAX_LAWS);
  }

  async router(profile: Profile): Promise<Router> {
    const [part, law] = await Promise.all([this.roadsOf(profile), this.law(profile)]);
    const key = metricKey(profile, law);
    async function build(): Promise<Router> {
      const isPrepared = "car" in part && part.car.key === key;
      const metric = isPrepared ? part.car : await inSlices(buildMetric(part.network, profile, law));
      return new Router(part.network, metric, profile);
    }
    return remembered(this.routers, key, build, MAX_ROUTERS);
  }

  /** A router whose paths are the best in this traffic. */
  async routerIn(congestion: Congestion, profile: Profile): Promise<Router> {
    const [{ network }, { metric: free }] = await Promise.all([this.roadsOf(profile), this.router(profile)]);
    const key = JSON.stringify([free.key, congestion.multiple, congestion.multipleByKind, congestion.speeds?.key]);
    const build = async (): Promise<Router> =>
      new Router(network, await inSlices(congestedMetric(network, free, congestion, key)), profile);
    return remembered(this.routers, key, build, MAX_ROUTERS);
  }

  /** What a router needs to time its paths in each of these periods. */
  async slowRoads(periods: readonly Congestion[], profile: Profile): Promise<SlowRoads[]> {
    const [{ network }, { metric: free }] = await Promise.all([this.roadsOf(profile), this.router(profile)]);
    return periods.map((congestion) => new SlowRoads(network, free, congestion));
  }

  /** How many of the speeds are for no segment that motor vehicles can use. */
  async countStrays(speeds: SegmentSpeeds): Promise<number> {
    return measuredLinks((await this.part("motor")).network, speeds).strayCount;
  }

  geocoder(): Promise<Geocoder> {
    return remembered(this.geocoders, "", async () => new Geocoder(await this.prepared.read("addresses")));
  }

  async streets(bounds: Bounds, detail: Detail): Promise<Street[]> {
    return streetsWithin(await this.part("streets"), bounds, detail);
  }

  private roadsOf({ mode }: Profile): Promise<Parts["motor" | "active"]> {
    return this.part(isMotor(mode) ? "motor" : "active");
  }

  private part<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
    return remembered(this.parts, name, () => this.prepared.read(name)) as Promise<Parts[Name]>;
  }
}

/** Keeps the `most` that were used last. A failure is forgotten, so that the next call tries again. */
function remembered<T>(
  known: Map<string, Promise<T>>,
  key: string,
  make: () => Promise<T>,
  most = Number.POSITIVE_INFINITY,
): Promise<T> {
  const value =
    known.get(key) ??
    make().catch((error: unknown) => {
      known.delete(key);
      throw error;
    });
  known.delete(key);
  known.set(key, value);
  if (known.size > most) known.delete(known.keys().next().value as string);
  return value;
}
