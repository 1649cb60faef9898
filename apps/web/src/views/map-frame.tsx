import type { Point } from "@tourwright/formats/internal/view";
import * as L from "leaflet";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { followSize } from "./resizing.js";
import { choose, OPENSTREETMAP_TILES, tileCredit, tileUrl } from "./settings.js";
import { OPENSTREETMAP_CREDIT, StreetLayer } from "./street-layer.js";
import { streetSource } from "./streets.js";

/** Leaflet takes any string for markup, so every label goes in as an element. */
export function textElement(text: string, className: string = ""): HTMLElement {
  return Object.assign(document.createElement("span"), { textContent: text, className });
}

export function isTileUrl(url: string): boolean {
  return ["{z}", "{x}", "y}"].every((part) => url.includes(part)) && !/\{(?!([zxysr]|-y)\})/.test(url);
}

function tileLayer(url: string, credit: string): L.TileLayer {
  const attribution = url === OPENSTREETMAP_TILES ? OPENSTREETMAP_CREDIT : textElement(credit).innerHTML;
  return L.tileLayer(url, { attribution, maxZoom: 19 });
}

/** Keeps a layer on the map for as long as its inputs stay the same. */
export function useLayer(map: L.Map | undefined, build: () => L.Layer | undefined, inputs: unknown[]): void {
  useEffect(() => {
    const layer = map && build()?.addTo(map);
    return () => void layer?.remove();
  }, [map, ...inputs]);
}

/** A layer whose content depends on what is in view. */
export function redrawnOnMove(map: L.Map, draw: () => L.Layer[]): L.Layer {
  const layer = L.layerGroup();
  const redraw = (): void => {
    layer.clearLayers();
    for (const each of draw()) layer.addLayer(each);
  };
  layer.on("add", () => map.on("moveend", redraw)).on("remove", () => map.off("moveend", redraw));
  redraw();
  return layer;
}

/** A map that shows all of `points` until the user moves it. */
export function useMap(
  label: string,
  points: readonly Point[],
  overlay?: ComponentChildren,
): { map?: L.Map; frame: VNode } {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map>();
  const view = useRef({ points, isMoved: false });
  view.current.points = points;

  const fit = (target: L.Map | undefined): void => {
    if (view.current.points.length === 0) return;
    target?.fitBounds(L.latLngBounds([...view.current.points]), { padding: [24, 24], maxZoom: 17, animate: false });
    view.current.isMoved = false;
  };

  useLayoutEffect(() => {
    const container = element.current as HTMLDivElement;
    const created = L.map(container, {
      renderer: L.canvas({ tolerance: 4 }),
      zoomSnap: 0.25,
      maxZoom: 19,
      // Leaflet's zoom animation outlives a map that is removed during it.
      zoomAnimation: false,
    }).setView([0, 0], 1);
    created.attributionControl.setPrefix(false);
    L.control.scale({ imperial: false }).addTo(created);
    created.on("dragstart zoomstart keydown", () => {
      view.current.isMoved = true;
    });
    const unfollow = followSize(container, () => {
      created.invalidateSize({ animate: false });
      if (!view.current.isMoved) fit(created);
    });
    setMap(created);
    return () => {
      unfollow();
      created.remove();
    };
  }, []);

  useLayoutEffect(() => {
    if (!view.current.isMoved) fit(map);
  }, [map, points]);

  const [url, credit] = [tileUrl.value, tileCredit.value];
  useLayer(map, () => (isTileUrl(url) ? tileLayer(url, credit) : undefined), [url, credit]);
  const streets = isTileUrl(url) ? undefined : streetSource.value;
  useLayer(map, () => streets && new StreetLayer(streets), [streets]);

  const frame = (
    <section class="map card" aria-label={label}>
      <div ref={element} />
      {overlay}
      <div class="map-buttons">
        {!url && !streets && (
          <button
            type="button"
            title="Loads map tiles from openstreetmap.org"
            onClick={() => choose(tileUrl, OPENSTREETMAP_TILES)}
          >
            Show streets
          </button>
        )}
        <button type="button" onClick={() => fit(map)}>
          Fit
        </button>
      </div>
    </section>
  );
  return { map, frame };
}

export function depotMarkers(points: readonly (Point | undefined)[]): L.Layer[] {
  const distinct = new Map(points.filter((point) => point !== undefined).map((point) => [String(point), point]));
  const size = distinct.size > 12 ? 9 : 15;
  const icon = L.divIcon({ className: "depot", iconSize: [size, size] });
  return [...distinct.values()].map((point) => L.marker(point, { icon, interactive: false, keyboard: false }));
}
