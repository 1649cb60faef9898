import { decode, encode } from "@mapbox/polyline";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodePolyline, encodePolyline } from "./polyline-codec.js";

const pathsAt = (scale) => {
  const degrees = (limit) => fc.integer({ min: -limit * scale, max: limit * scale }).map((units) => units / scale);
  return fc.uniqueArray(fc.tuple(degrees(90), degrees(180)), { selector: String });
};
const toPoints = (path) => path.map(([latitude, longitude]) => ({ latitude, longitude }));

test("Google's codec reads what we write", () => {
  const property = fc.property(pathsAt(1e5), (path) => {
    const everyPointTwice = toPoints(path).flatMap((point) => [point, point]);
    expect(toPoints(decode(encodePolyline(everyPointTwice), 5))).toEqual(
      path.map(([latitude, longitude]) => ({
        latitude: expect.closeTo(latitude, 7),
        longitude: expect.closeTo(longitude, 7),
      })),
    );
  });
  fc.assert(property, { seed: 1 });
});

test("we read what Google's codec writes at precision 6", () => {
  const property = fc.property(pathsAt(1e6), (path) => {
    expect(decodePolyline(encode(path, 6), 6)).toEqual(toPoints(path));
  });
  fc.assert(property, { seed: 1 });
});
