// Shows on the map in which order a route serves its stops, and which way it runs.
import type { Point, Route } from "@tourwright/formats/internal/view";
import * as L from "leaflet";
import { routeColor } from "./format.js";
import { redrawnOnMove, textElement } from "./map-frame.js";

/** With more stops than this in view, numbers and arrows would bury the routes. Zooming in brings them. */
const MOST_IN_VIEW = 150;
const ARROW = { spacing: 70, length: 6, halfWidth: 4.5 };

/** Arrowheads at even distances along the path, as far as it is in view. */
function arrowsOn(map: L.Map, path: readonly Point[]): L.LatLng[][] {
  const view = L.bounds([0, 0], map.getSize());
  const pixels = path.map((point) => map.latLngToContainerPoint(point));
  const arrows: L.LatLng[][] = [];
  let next = ARROW.spacing / 2;
  pixels.slice(1).forEach((to, index) => {
    const from = pixels[index];
    const length = from.distanceTo(to);
    const ahead = to.subtract(from).divideBy(length || 1);
    const aside = L.point(-ahead.y, ahead.x).multiplyBy(ARROW.halfWidth);
    for (; next < length; next += ARROW.spacing) {
      const tip = from.add(ahead.multiplyBy(next));
      const base = tip.subtract(ahead.multiplyBy(ARROW.length));
      if (!view.contains(tip)) continue;
      arrows.push([base.add(aside), tip, base.subtract(aside)].map((pixel) => map.containerPointToLatLng(pixel)));
    }
    next -= length;
  });
  return arrows;
}

function numberAt(point: Point, number: number, isPickup: boolean, color: string): L.Marker {
  const html = textElement(String(number), isPickup ? "pin small pickup" : "pin small");
  html.style.setProperty("--route", color);
  const icon = L.divIcon({ html, className: "", iconSize: [16, 16] });
  return L.marker(point, { icon, interactive: false, keyboard: false, zIndexOffset: 500 });
}

/** The selected route has pins of its own, and so needs no numbers. */
export function orderLayer(map: L.Map, routes: readonly Route[], isSelected: boolean): L.Layer {
  const renderer = L.svg({ pane: "shadowPane" });
  const marks = redrawnOnMove(map, () => {
    const view = map.getBounds();
    const stops = routes.flatMap(({ vehicle, visits }) =>
      visits.flatMap(({ point, isPickup }, position) =>
        point && view.contains(point) ? { vehicle, point, isPickup, number: position + 1 } : [],
      ),
    );
    if (!isSelected && stops.length > MOST_IN_VIEW) return [];
    const style = { renderer, weight: 2, interactive: false, smoothFactor: 0, className: "direction" };
    return [
      ...routes.map(({ vehicle, path }) => L.polyline(arrowsOn(map, path), { ...style, color: routeColor(vehicle) })),
      ...(isSelected ? [] : stops).map((stop) =>
        numberAt(stop.point, stop.number, stop.isPickup, routeColor(stop.vehicle)),
      ),
    ];
  });
  return L.layerGroup([marks, renderer]);
}
