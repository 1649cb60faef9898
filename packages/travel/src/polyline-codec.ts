// Google's encoded polyline format. Its own package has no named exports in Node and patches globals, so it is only
// the reference in our tests.
import type { Point } from "./road-engine.js";

/** At precision 5. Legs meet in a common point, so a point that repeats the one before it is left out. */
export function encodePolyline(points: readonly Point[]): string {
  let text = "";
  let latitude = 0;
  let longitude = 0;
  for (const point of points) {
    const north = Math.round(point.latitude * 1e5) - latitude;
    const east = Math.round(point.longitude * 1e5) - longitude;
    if (text === "" || north !== 0 || east !== 0) text += encodeStep(north) + encodeStep(east);
    latitude += north;
    longitude += east;
  }
  return text;
}

function encodeStep(step: number): string {
  let bits = step < 0 ? ~(step << 1) : step << 1;
  let text = "";
  for (; bits >= 32; bits >>= 5) text += String.fromCharCode(63 + (32 | (bits & 31)));
  return text + String.fromCharCode(63 + bits);
}

export function decodePolyline(text: string, precision: number): Point[] {
  let at = 0;
  function nextStep(): number {
    let bits = 0;
    for (let shift = 0, chunk = 32; chunk >= 32; shift += 5) {
      chunk = text.charCodeAt(at++) - 63;
      bits |= (chunk & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  }

  const points: Point[] = [];
  let latitude = 0;
  let longitude = 0;
  while (at < text.length) {
    latitude += nextStep();
    longitude += nextStep();
    points.push({ latitude: latitude / 10 ** precision, longitude: longitude / 10 ** precision });
  }
  return points;
}
