import type { InsertionOrder } from "../moves/insert/insertion-order.js";
import type { Neighbours } from "../moves/neighbours.js";
import type { Pricer } from "../route/pricer.js";

/** What the general search already knows of a problem. */
export interface Groundwork {
  readonly pricer: Pricer;
  readonly neighbours: Neighbours;
  readonly order: InsertionOrder;
  readonly mayReverse: boolean;
}
