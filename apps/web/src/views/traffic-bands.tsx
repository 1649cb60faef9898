import type { TrafficPeriod } from "@tourwright/formats/internal/view";
import type { VNode } from "preact";
import { describePeriod, multipleOf } from "./format.js";
import { clock } from "./settings.js";
import { pixelOf, type Scale } from "./timeline-scale.js";

/** The slower a period, the darker its shade, up to this multiple. */
const DARKEST_MULTIPLE = 3;

function bandStyle(period: TrafficPeriod, scale: Scale): Record<string, string | number> {
  const left = Math.max(0, pixelOf(scale, period.start));
  return {
    "--left": `${left}px`,
    "--hue": period.multiple < 1 ? "var(--faster)" : "var(--slower)",
    "--depth": Math.min(1, Math.abs(Math.log(period.multiple)) / Math.log(DARKEST_MULTIPLE)),
    width: `${Math.min(scale.width, pixelOf(scale, period.end)) - left}px`,
  };
}

/** A lane that names each period, and shades over the routes below it. */
export function TrafficBands({ periods, scale }: { periods: readonly TrafficPeriod[]; scale: Scale }): VNode {
  return (
    <>
      <div class="timeline-traffic">
        <div class="timeline-label">Traffic</div>
        <ul style={{ width: `${scale.width}px` }} aria-label="Periods of traffic">
          {periods.map((period) => (
            <li
              key={period.start}
              style={bandStyle(period, scale)}
              title={`${clock.value.span(period)}: ${describePeriod(period)}`}
            >
              {multipleOf(period)}
            </li>
          ))}
        </ul>
      </div>
      {periods.map((period) => (
        <div key={period.start} class="traffic-shade" style={bandStyle(period, scale)} />
      ))}
    </>
  );
}
