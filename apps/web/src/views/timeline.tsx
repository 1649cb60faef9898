import { type Plan, type Route, type Span, spanOf } from "@tourwright/formats/internal/view";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { adjuster } from "./adjusting.js";
import { describeVisit } from "./format.js";
import { followSize } from "./resizing.js";
import { type Selected, select } from "./selection.js";
import { clock } from "./settings.js";
import { adjustByKey } from "./timeline-drag.js";
import { ACTIVITY_NAMES, IdleRow, TimelineRow } from "./timeline-row.js";
import { pixelOf, type Scale } from "./timeline-scale.js";
import { TrafficBands } from "./traffic-bands.js";

const MOST_ZOOM = 64;
const PIXELS_PER_TICK = 66;

function withMargins({ start, end }: Span): Span {
  const margin = Math.max(30, Math.round((end - start) / 40));
  return { start: start - margin, end: end + margin };
}

/** Up and down walk the routes; left and right walk the selected route's visits. */
function walk(event: KeyboardEvent, routes: readonly Route[], { route, visit }: Selected): void {
  const row = route ? routes.indexOf(route) : -1;
  const toRow = { ArrowUp: row - 1, ArrowDown: row + 1, Home: 0, End: routes.length - 1 }[event.key];
  const toVisit = { ArrowLeft: (visit ?? 0) - 1, ArrowRight: (visit ?? -1) + 1 }[event.key];
  if (toRow === undefined && toVisit === undefined) return;
  event.preventDefault();
  if (toRow !== undefined && routes[toRow]) select(routes[toRow]);
  if (toVisit !== undefined && route && toVisit < route.visits.length) select(route, toVisit);
}

function Legend({ plan }: { plan: Plan }): VNode {
  const items = useMemo(() => {
    const visits = plan.routes.flatMap((route) => route.visits);
    const kinds = new Set<string>(plan.routes.flatMap((route) => route.activities.map(({ kind }) => kind)));
    for (const visit of visits) kinds.add(visit.isPickup ? "pickup" : "delivery");
    if (visits.some((visit) => visit.windows.length > 0)) kinds.add("window");
    if (plan.brokenRules.length > 0) kinds.add("broken");
    const names = {
      pickup: "Pickup",
      delivery: "Delivery",
      ...ACTIVITY_NAMES,
      window: "Window",
      broken: "Broken rule",
    };
    return Object.entries(names).filter(([kind]) => kinds.has(kind));
  }, [plan]);
  return (
    <ul class="legend" aria-label="Legend">
      {items.map(([kind, name]) => (
        <li key={kind}>
          <svg width="14" height="12" aria-hidden="true">
            <path class={kind} d={/travel|window|broken/.test(kind) ? "M0 4h14v4H0z" : "M1 1h12v10H1z"} />
          </svg>
          {name}
        </li>
      ))}
    </ul>
  );
}

function Axis({ scale }: { scale: Scale }): VNode {
  const shown = clock.value;
  const hasRoom = (at: number): boolean => pixelOf(scale, at) < scale.width - PIXELS_PER_TICK / 2;
  const ticks = useMemo(() => shown.ticks(scale, scale.width / PIXELS_PER_TICK).filter(hasRoom), [scale, shown]);
  return (
    <div class="timeline-axis" aria-hidden="true">
      <div class="timeline-label">{shown.day(ticks[0] ?? scale.start)}</div>
      <div style={{ width: `${scale.width}px` }}>
        {ticks.map((at, index) => (
          <span key={at} style={{ left: `${pixelOf(scale, at)}px` }}>
            {index > 0 && shown.day(at) !== shown.day(ticks[index - 1]) ? <b>{shown.day(at)}</b> : shown.time(at)}
          </span>
        ))}
      </div>
    </div>
  );
}

export function Timeline({ plan, selected }: { plan: Plan; selected: Selected }): VNode {
  const { route, visit } = selected;
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(600);
  const [zoom, setZoom] = useState(1);
  const scale = useMemo((): Scale => ({ ...withMargins(spanOf(plan.routes)), width: room * zoom }), [plan, room, zoom]);
  const current = visit === undefined ? undefined : route?.visits[visit];
  const adjust = adjuster.value;
  const used = new Set(plan.routes.map(({ vehicle }) => vehicle));
  const idle = adjust?.fleet.filter(({ vehicle, isOut }) => !isOut && !used.has(vehicle)) ?? [];

  function onKeyDown(event: KeyboardEvent): void {
    if (adjust && route && adjustByKey(event, current, route.vehicle, adjust)) event.preventDefault();
    else walk(event, plan.routes, selected);
  }

  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    return followSize(element, () => {
      const labels = element.querySelector(".timeline-label")?.getBoundingClientRect().width ?? 0;
      setRoom(Math.max(100, Math.floor(element.clientWidth - labels)));
    });
  }, []);

  useLayoutEffect(() => {
    if (!box.current || !current) return;
    const x = pixelOf(scale, current.start);
    if (x < box.current.scrollLeft || x > box.current.scrollLeft + room - 20) box.current.scrollLeft = x - room / 2;
  }, [current?.shipment, current?.isPickup, zoom]);

  return (
    <section class="timeline card" aria-label="Timeline">
      <header>
        <h2>Timeline</h2>
        <span class="muted">{clock.value.timeZone.replaceAll("_", " ")}</span>
        {adjust && <span class="muted hint">Drag a stop to move it</span>}
        <Legend plan={plan} />
        <div class="zoom">
          <button type="button" aria-label="Zoom timeline out" disabled={zoom <= 1} onClick={() => setZoom(zoom / 2)}>
            −
          </button>
          <button
            type="button"
            aria-label="Zoom timeline in"
            disabled={zoom >= MOST_ZOOM}
            onClick={() => setZoom(zoom * 2)}
          >
            +
          </button>
        </div>
      </header>
      <div class="scroll" ref={box}>
        <div class="timeline-sheet">
          <Axis scale={scale} />
          {plan.traffic?.length ? <TrafficBands periods={plan.traffic} scale={scale} /> : null}
          <div
            role="listbox"
            tabIndex={0}
            aria-label={`Routes over time. Up and down choose a route, left and right a stop.${adjust ? " With Shift they move the stop, and L locks it." : ""}`}
            aria-activedescendant={route && `timeline-${route.vehicle}`}
            onKeyDown={onKeyDown}
          >
            {plan.routes.map((row) => (
              <TimelineRow
                key={row.vehicle}
                route={row}
                scale={scale}
                plan={plan}
                isSelected={row === route}
                visit={row === route ? visit : undefined}
              />
            ))}
          </div>
          {idle.map((member) => (
            <IdleRow key={member.vehicle} member={member} scale={scale} />
          ))}
        </div>
      </div>
      <p class="unseen" aria-live="polite">
        {current && describeVisit(current, clock.value)}
      </p>
    </section>
  );
}
