import type { Plan } from "@tourwright/formats/internal/view";
import { pointsIn } from "@tourwright/formats/internal/view";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { RouteMap } from "./route-map.js";
import { clearSelection, selectedIn } from "./selection.js";
import { SidePanel } from "./side-panel.js";
import { Summary } from "./summary.js";
import { Timeline } from "./timeline.js";

function clearOnEscape(event: KeyboardEvent): void {
  if (event.key === "Escape" && !document.querySelector(":popover-open")) clearSelection();
}

/** Every view of a plan. `children` stand beside the summary. */
export function PlanView({ plan, children }: { plan: Plan; children?: ComponentChildren }): VNode {
  const selected = selectedIn(plan);
  const points = useMemo(() => pointsIn(plan), [plan]);
  useEffect(() => {
    document.addEventListener("keydown", clearOnEscape, true);
    return () => document.removeEventListener("keydown", clearOnEscape, true);
  }, []);
  return (
    <main class={points.length > 0 ? "plan" : "plan mapless"}>
      <Summary plan={plan}>{children}</Summary>
      <SidePanel plan={plan} selected={selected} />
      {points.length > 0 && <RouteMap plan={plan} points={points} selected={selected} />}
      <Timeline plan={plan} selected={selected} />
    </main>
  );
}
