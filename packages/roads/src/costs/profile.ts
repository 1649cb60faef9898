import type { Span } from "../conditions/calendar.js";
import type { Mode } from "../tags/access.js";
import type { Size, Traveller } from "../tags/size-limits.js";

/** How a vehicle gets about. The size and the avoidances are for motor vehicles. */
export interface Profile {
  readonly mode: Mode;
  readonly size?: Omit<Size, "axleLoad"> & { readonly axleLoad?: number };
  readonly avoidTolls?: boolean;
  readonly avoidHighways?: boolean;
  readonly avoidFerries?: boolean;
  /** When it travels. Without a span, no condition on dates or hours holds. */
  readonly span?: Span;
}

export const CAR: Profile = { mode: "car" };

const CAR_SIZE = { height: 1.8, width: 1.8, length: 4.8, weight: 2 };
const MOTORCYCLE_SIZE = { height: 1.6, width: 0.8, length: 2.2, weight: 0.3 };
/** Signs for heavy goods vehicles apply above this. */
const HEAVY_TONNES = 3.5;
/** What the European Union lets a driving axle bear, and that as a share of the 18 t that two axles may. */
const HEAVIEST_AXLE = { tonnes: 11.5, share: 11.5 / 18 };

export function travellerOf({ mode, size: given }: Profile): Traveller {
  if (mode === "foot" || mode === "bicycle") return { mode };
  const size: NonNullable<Profile["size"]> = given ?? (mode === "motorcycle" ? MOTORCYCLE_SIZE : CAR_SIZE);
  const axleLoad = size.axleLoad ?? Math.min(HEAVIEST_AXLE.tonnes, HEAVIEST_AXLE.share * size.weight);
  return { mode: mode === "truck" && size.weight <= HEAVY_TONNES ? "van" : mode, size: { ...size, axleLoad } };
}
