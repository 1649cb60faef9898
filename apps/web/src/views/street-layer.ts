import * as L from "leaflet";
import type { Street } from "./street.js";
import { linesOf, type StreetLine } from "./street-lines.js";
import { placeNames } from "./street-names.js";
import type { StreetSource } from "./streets.js";

export const OPENSTREETMAP_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

/** Pale, so that the routes stand out. The least important come first, and the width is that at zoom 16. */
const STYLES = new Map([
  ["path", { fromZoom: 15.5, namedFrom: 17, color: "#e3e7ec", width: 1.2 }],
  ["service", { fromZoom: 14, namedFrom: 16, color: "#e1e5eb", width: 2.2 }],
  ["street", { fromZoom: 10.5, namedFrom: 14, color: "#dbe0e8", width: 4 }],
  ["secondary", { fromZoom: 8, namedFrom: 12.5, color: "#d0d6e0", width: 5.5 }],
  ["ferry", { fromZoom: 0, namedFrom: 12, color: "#cfe2f3", width: 2 }],
  ["main", { fromZoom: 0, namedFrom: 11, color: "#e0d9c4", width: 7 }],
  ["highway", { fromZoom: 0, namedFrom: 10, color: "#e3cdb2", width: 8 }],
]);
/** Drawn around the view, as a share of it, so that a drag does not uncover a blank at once. */
const MARGIN = 0.25;
/** As in `.street-name`. */
const FONT_SIZE = 10;
const PANE = "streets";

/** The streets and their names, under everything else. */
export class StreetLayer extends L.Layer {
  private readonly canvas = document.createElement("canvas");
  private readonly names = document.createElement("div");
  private streets: readonly Street[] = [];
  private lines: readonly StreetLine[] = [];
  private asked = 0;

  constructor(private readonly source: StreetSource) {
    super();
  }

  override getAttribution = (): string => OPENSTREETMAP_CREDIT;

  override onAdd(map: L.Map): this {
    (map.getPane(PANE) ?? map.createPane(PANE)).append(this.canvas, this.names);
    void this.update();
    return this;
  }

  override onRemove(): this {
    this.asked++;
    this.canvas.remove();
    this.names.remove();
    return this;
  }

  override getEvents(): Record<string, L.LeafletEventHandlerFn> {
    return { moveend: () => void this.update(), zoom: () => this.draw() };
  }

  private async update(): Promise<void> {
    this.draw();
    const call = ++this.asked;
    const area = this._map.getBounds().pad(MARGIN);
    const [west, east] = [area.getWest(), area.getEast()].map((degrees) => Math.max(-180, Math.min(180, degrees)));
    const [south, north] = [area.getSouth(), area.getNorth()].map((degrees) => Math.max(-90, Math.min(90, degrees)));
    // The routes are what matters, so after a failure the streets stay as they are until the next move.
    const streets = await this.source({ west, south, east, north }).catch(() => this.streets);
    if (call !== this.asked || streets === this.streets) return;
    this.streets = streets;
    this.lines = linesOf(streets);
    this.draw();
  }

  private draw(): void {
    const map = this._map;
    const zoom = map.getZoom();
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const size = map.getSize().add(margin.multiplyBy(2));
    const corner = map.containerPointToLayerPoint(margin.multiplyBy(-1));
    const [origin, scale] = [corner.add(map.getPixelOrigin()), 2 ** zoom];
    const area = L.bounds(origin.divideBy(scale), origin.add(size).divideBy(scale));
    const shown = this.lines
      .filter(({ kind, box }) => zoom >= (STYLES.get(kind)?.fromZoom ?? 0) && area.intersects(box))
      .map((line) => ({
        ...line,
        points: line.points.map(({ x, y }) => L.point(x * scale - origin.x, y * scale - origin.y)),
      }));

    for (const element of [this.canvas, this.names]) L.DomUtil.setPosition(element, corner);
    Object.assign(this.canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
    Object.assign(this.canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const pen = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    pen.scale(devicePixelRatio, devicePixelRatio);
    strokeAll(pen, shown, zoom);

    pen.font = `${FONT_SIZE}px ${getComputedStyle(map.getContainer()).fontFamily}`;
    const named = shown.filter(({ kind, name }) => name !== "" && zoom >= (STYLES.get(kind)?.namedFrom ?? 0));
    const labels = placeNames(named, L.bounds(margin, size.subtract(margin)), (name) => pen.measureText(name).width);
    this.names.replaceChildren(
      ...labels.map(({ name, middle, degrees }) => {
        const label = Object.assign(document.createElement("span"), { textContent: name, className: "street-name" });
        label.style.transform = `translate(${middle.x}px, ${middle.y}px) translate(-50%, -50%) rotate(${degrees}deg)`;
        return label;
      }),
    );
  }
}

function strokeAll(pen: CanvasRenderingContext2D, lines: readonly StreetLine[], zoom: number): void {
  pen.lineCap = pen.lineJoin = "round";
  for (const [kind, { color, width }] of STYLES) {
    pen.strokeStyle = color;
    pen.lineWidth = Math.max(0.6, width * 1.4 ** (zoom - 16));
    for (const { points } of lines.filter((line) => line.kind === kind)) {
      pen.beginPath();
      for (const { x, y } of points) pen.lineTo(x, y);
      pen.stroke();
    }
  }
}
