import type { VNode } from "preact";
import type { TrafficPeriod } from "../plan/plan.js";
import { describePeriod, multipleOf } from "./format.js";
import { clock } from "./settings.js";
import { pixelOf, type Scale } from "./timeline-scale.js";

/** The slower a period, the darker its shade, up to this multiple. */
const DARKEST_MULTIPLE = 3;

/** A lane that names each period, and shades the routes below it. */
export function TrafficBands({ periods, scale }: { periods: readonly TrafficPeriod[]; scale: Scale }): VNode {
  return (
    <div class="timeline-traffic">
      <div class="timeline-label">Traffic</div>
      <ul style={{ width: `${scale.width}px` }} aria-label="Periods of traffic">
        {periods.map((period) => {
          const left = Math.max(0, pixelOf(scale, period.start));
          const width = Math.min(scale.width, pixelOf(scale, period.end)) - left;
          const depth = Math.min(1, Math.abs(Math.log(period.multiple)) / Math.log(DARKEST_MULTIPLE));
          const description = `${clock.value.span(period)}: ${describePeriod(period)}`;
          return (
            <li
              key={period.start}
              class={period.multiple < 1 ? "faster" : undefined}
              style={{ left: `${left}px`, width: `${width}px`, "--depth": depth }}
              title={description}
              aria-label={description}
            >
              <span>{multipleOf(period)}</span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
