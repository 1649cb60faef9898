import type { Point } from "@tourwright/formats/internal/view";
import * as L from "leaflet";
import { redrawnOnMove, textElement } from "./map-frame.js";

export interface Named {
  readonly name: string;
  readonly point?: Point;
}

/** With more places than this in view, names would bury the routes. */
const MOST_IN_VIEW = 80;
/** As in `.map-name`. */
const FONT_SIZE = 10.5;
const HEIGHT = 14;
const MOST_WIDTH = 150;

/** The names that fit beside their marks, of `radius` pixels, without covering another name or mark. */
function fitting(map: L.Map, places: readonly Named[], radius: number): L.Layer[] {
  const view = map.getBounds();
  const inView = places.flatMap(({ name, point }) => (point && view.contains(point) ? [{ name, point }] : []));
  if (inView.length > MOST_IN_VIEW) return [];
  const pixels = inView.map(({ point }) => map.latLngToContainerPoint(point));
  const taken = pixels.map((at) => L.bounds(at.subtract([radius, radius]), at.add([radius, radius])));
  const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  ruler.font = `${FONT_SIZE}px ${getComputedStyle(map.getContainer()).fontFamily}`;
  const named = new Set<string>();
  return inView.flatMap(({ name, point }, index) => {
    const width = Math.min(MOST_WIDTH, ruler.measureText(name).width + 3);
    const boxAt = (left: number): L.Bounds =>
      L.bounds(pixels[index].add([left, -HEIGHT / 2]), pixels[index].add([left + width, HEIGHT / 2]));
    const isFree = (box: L.Bounds): boolean =>
      view.contains(map.containerPointToLatLng(box.getBottomRight())) &&
      view.contains(map.containerPointToLatLng(box.getTopLeft())) &&
      !taken.some((other) => other.overlaps(box));
    const left = [radius + 2, -radius - 2 - width].find((offset) => isFree(boxAt(offset)));
    if (left === undefined || named.has(String(point))) return [];
    named.add(String(point));
    taken.push(boxAt(left));
    const icon = L.divIcon({
      html: textElement(name, "name"),
      className: left < 0 ? "map-name before" : "map-name",
      iconSize: [width, HEIGHT],
      iconAnchor: [-left, HEIGHT / 2],
    });
    return [L.marker(point, { icon, interactive: false, keyboard: false })];
  });
}

/** Names the places in view, which is what makes a map without tiles readable. */
export function namesLayer(map: L.Map, places: readonly Named[], radius: number): L.Layer {
  return redrawnOnMove(map, () => fitting(map, places, radius));
}
