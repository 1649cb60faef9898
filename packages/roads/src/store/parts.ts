import type { AddressBook } from "../addresses/address-book.js";
import type { Network } from "../network/network.js";
import type { Metric } from "../routing/metric.js";
import type { StreetLayers } from "../streets/street-layers.js";

/** What a prepared map holds. No part refers to another, so each is read only when it is needed. */
export interface Parts {
  /** For motor vehicles, with the metric of a car that avoids nothing, while no dates or hours hold. */
  readonly motor: { readonly network: Network; readonly car: Metric };
  /** For bicycles and walkers. */
  readonly active: { readonly network: Network };
  readonly addresses: AddressBook;
  readonly streets: StreetLayers;
}
