import { signal } from "@preact/signals";
import type { Bounds, Street } from "./street.js";

/** At least the streets within the bounds. It may give the same array again, which is then not decoded again. */
export type StreetSource = (bounds: Bounds) => Promise<readonly Street[]>;

/** The streets of an OpenStreetMap extract: a server's, or those that a report holds. */
export const streetSource = signal<StreetSource | undefined>(undefined);
