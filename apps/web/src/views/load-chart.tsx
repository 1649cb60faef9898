import type { Load, Route } from "@tourwright/formats/internal/view";
import type { VNode } from "preact";
import { amount, peak } from "./format.js";

/** The load over the route's time, against its limit. */
export function LoadChart({ route, load, visit }: { route: Route; load: Load; visit?: number }): VNode {
  const most = peak(load.amounts);
  const top = 1.08 * Math.max(most, load.limit ?? 0) || 1;
  const x = (time: number): number => (100 * (time - route.start)) / Math.max(1, route.end - route.start);
  const y = (value: number): number => 100 - (100 * value) / top;
  const steps = route.visits.map(({ start }, index) => `H${x(start)}V${y(load.amounts[index + 1] ?? 0)}`).join("");
  const line = `M0 ${y(load.amounts[0])}${steps}H100`;
  const caption = `peak ${amount(most)}${load.limit === undefined ? "" : ` of ${amount(load.limit)}`}`;
  return (
    <figure class="load">
      <figcaption>
        <span class="name">Load: {load.type}</span>
        <span class={most > (load.limit ?? most) ? "bad" : "muted"}>{caption}</span>
      </figcaption>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={`${load.type}: ${caption}`}>
        <path class="area" d={`${line}V100H0Z`} />
        <path class="line" d={line} />
        {load.limit !== undefined && <path class="limit" d={`M0 ${y(load.limit)}H100`} />}
        {visit !== undefined && <path class="cursor" d={`M${x(route.visits[visit].start)} 0V100`} />}
      </svg>
    </figure>
  );
}
