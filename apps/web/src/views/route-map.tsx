import type { Plan, Point, Route } from "@tourwright/formats/internal/view";
import * as L from "leaflet";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { adjuster } from "./adjusting.js";
import { describeVisit, routeColor, sum } from "./format.js";
import { enableStopDragging } from "./map-drag.js";
import { depotMarkers, textElement, useLayer, useMap } from "./map-frame.js";
import { type Named, namesLayer } from "./map-names.js";
import { orderLayer } from "./map-order.js";
import { clearSelection, type Selected, select, selectSkipped } from "./selection.js";
import { clock } from "./settings.js";

const TROUBLE = "#c62828";
/** Each numbered pin is an element of the page, and more than these would only hide each other. */
const MOST_PINS = 150;

function placesIn(plan: Plan): Named[] {
  const skipped = plan.skipped.flatMap(({ name, points }) => points.map((point) => ({ name, point })));
  return [...skipped, ...plan.routes.flatMap((route) => route.visits)];
}

function clickable<T extends L.Layer>(layer: T, describe: () => string, onClick: () => void): T {
  return layer.on("click", onClick).once("mouseover", (event) => {
    layer.bindTooltip(() => textElement(describe()), { sticky: true }).openTooltip(event.latlng);
  });
}

function onVisit<T extends L.Layer>(layer: T, route: Route, position: number): T {
  const describe = (): string => `${route.name}: ${describeVisit(route.visits[position], clock.value)}`;
  return clickable(layer, describe, () => select(route, position));
}

const SOLID = { bubblingMouseEvents: false, fillOpacity: 1 };

function radiusOf(isDense: boolean): number {
  return isDense ? 3 : 4.5;
}

function routeLayer(route: Route, isDense: boolean): L.Layer {
  const [color, radius] = [routeColor(route.vehicle), radiusOf(isDense)];
  const line = L.polyline([...route.path], { ...SOLID, color, weight: isDense ? 1.2 : 2.2, opacity: 0.75 });
  // Under the stops of every route, also of those that were drawn earlier.
  line.on("add", () => line.bringToBack());
  const dots = route.visits.flatMap(({ point, isPickup }, position) => {
    const style = isPickup
      ? { color, fillColor: "#fff", weight: 1.5, radius: radius - 0.75 }
      : { color: "#fff", fillColor: color, weight: 1, radius };
    return point ? [onVisit(L.circleMarker(point, { ...SOLID, ...style }), route, position)] : [];
  });
  return L.layerGroup([
    clickable(
      line,
      () => route.name,
      () => select(route),
    ),
    ...dots,
  ]);
}

/** Keeps the routes on the map's canvas, and draws again only those that have changed. */
function useRouteLayers(map: L.Map | undefined, routes: readonly Route[], isDense: boolean): void {
  const drawn = useMemo(() => new Map<Route, L.Layer>(), [map, isDense]);
  useEffect(
    () => () => {
      for (const layer of drawn.values()) layer.remove();
    },
    [drawn],
  );
  useEffect(() => {
    if (!map) return;
    for (const [route, layer] of drawn) if (!routes.includes(route) && drawn.delete(route)) layer.remove();
    for (const route of routes) if (!drawn.has(route)) drawn.set(route, routeLayer(route, isDense).addTo(map));
  }, [drawn, routes]);
}

function skippedAndDepotsLayer(plan: Plan, isDense: boolean): L.Layer {
  const radius = radiusOf(isDense);
  const skipped = plan.skipped.flatMap(({ points, name, shipment }) =>
    points.map((point) =>
      clickable(
        L.circleMarker(point, { ...SOLID, color: TROUBLE, fillColor: "#ffd9d6", weight: 2.5, radius: radius + 1.5 }),
        () => `Skipped: ${name}`,
        () => selectSkipped(shipment),
      ),
    ),
  );
  const depots = depotMarkers(plan.routes.flatMap((route) => [route.startPoint, route.endPoint]));
  return L.layerGroup([...skipped, ...depots]);
}

function pin(point: Point, text: string, className: string, color: string): L.Marker {
  const html = textElement(text, `pin ${className}`);
  html.style.setProperty("--route", color);
  const zIndexOffset = className.includes("current") ? 2000 : 1000;
  return L.marker(point, {
    icon: L.divIcon({ html, className: "", iconSize: [20, 20] }),
    keyboard: false,
    zIndexOffset,
  });
}

/** The selection, in a pane of its own above the dimmed canvas. */
function selectionLayer(map: L.Map, plan: Plan, { route, visit, skipped }: Selected): L.Layer {
  if (!route) {
    const points = plan.skipped.find(({ shipment }) => shipment === skipped)?.points ?? [];
    return L.layerGroup(points.map((point) => pin(point, "!", "current", TROUBLE)));
  }
  if (!map.getPane("selection")) map.createPane("selection");
  const renderer = L.svg({ pane: "selection" });
  const color = routeColor(route.vehicle);
  const pins = route.visits.flatMap(({ point, isPickup }, position) => {
    if (!point || (route.visits.length > MOST_PINS && position !== visit)) return [];
    const className = `${isPickup ? "pickup" : ""} ${position === visit ? "current" : ""}`;
    return [onVisit(pin(point, String(position + 1), className, color), route, position)];
  });
  return L.layerGroup([
    L.polyline([...route.path], { renderer, color: "#fff", weight: 6, interactive: false }),
    L.polyline([...route.path], { renderer, color, weight: 3, interactive: false }),
    ...pins,
    renderer,
  ]);
}

export function RouteMap({ plan, points, selected }: { plan: Plan; points: Point[]; selected: Selected }): VNode {
  const { route, visit, skipped } = selected;
  // Choosing or dropping a stop must not move the map from under the pointer, so the frame then stays as it is.
  const framed = useRef<readonly Point[]>(points);
  if (visit === undefined) framed.current = route?.path.length ? route.path : points;
  const { map, frame } = useMap("Map", framed.current);
  const isDense = sum(plan.routes, ({ visits }) => visits.length) > 400;
  useRouteLayers(map, plan.routes, isDense);
  useLayer(map, () => skippedAndDepotsLayer(plan, isDense), [plan]);
  useLayer(map, () => map && selectionLayer(map, plan, selected), [plan, route, visit, skipped]);
  useLayer(map, () => map && namesLayer(map, route?.visits ?? placesIn(plan), route ? 13 : 9), [plan, route]);
  useLayer(map, () => map && orderLayer(map, route ? [route] : plan.routes, route !== undefined), [plan, route]);
  const adjust = adjuster.value;
  useEffect(() => (map && adjust ? enableStopDragging(map, plan, adjust) : undefined), [map, plan, adjust]);
  useEffect(() => void map?.on("click", clearSelection), [map]);
  useEffect(() => {
    map?.getPane("overlayPane")?.classList.toggle("dimmed", route !== undefined);
    const point = route?.visits[visit ?? -1]?.point ?? plan.skipped.find((s) => s.shipment === skipped)?.points[0];
    if (point) map?.panInside(point, { padding: [20, 20], animate: false });
  }, [map, route?.vehicle, visit, skipped]);
  return frame;
}
