import { decodePolyline } from "@tourwright/travel/internal";
import * as L from "leaflet";
import type { Street } from "./street.js";

export interface StreetLine {
  readonly kind: string;
  readonly name: string;
  /** In pixels at zoom 0, so that a redraw only scales them. */
  readonly points: readonly L.Point[];
  readonly box: L.Bounds;
}

/** Keeps their order. A map cuts a street wherever a tag changes, so its pieces are joined to give the name room. */
export function linesOf(streets: readonly Street[]): StreetLine[] {
  const pieces = streets.map(({ kind, name, polyline }) => ({
    kind,
    name,
    points: decodePolyline(polyline, 5).map(({ latitude, longitude }) =>
      L.CRS.EPSG3857.latLngToPoint(L.latLng(latitude, longitude), 0),
    ),
  }));
  type Piece = (typeof pieces)[number];
  const keyOf = ({ kind, name }: Piece, { x, y }: L.Point): string => `${x} ${y} ${kind} ${name}`;
  const atEnd = new Map<string, Piece[]>();
  for (const piece of pieces.filter(({ name }) => name !== "")) {
    for (const key of [piece.points[0], piece.points[piece.points.length - 1]].map((end) => keyOf(piece, end))) {
      atEnd.set(key, [...(atEnd.get(key) ?? []), piece]);
    }
  }

  const left = new Set(pieces);
  function extend(line: Piece): void {
    for (;;) {
      const end = line.points[line.points.length - 1];
      const next = atEnd.get(keyOf(line, end))?.find((piece) => left.has(piece));
      if (!next) return;
      left.delete(next);
      line.points.push(...(next.points[0].equals(end) ? next.points : next.points.toReversed()).slice(1));
    }
  }
  const lines: StreetLine[] = [];
  for (const line of left) {
    left.delete(line);
    if (line.name !== "") {
      extend(line);
      line.points.reverse();
      extend(line);
    }
    lines.push({ ...line, box: L.bounds(line.points) });
  }
  return lines;
}
