import { iso1A2Codes } from "@rapideditor/country-coder";
import Flatbush from "flatbush";
import { Catalog, groupByKey } from "../arrays.js";
import { METERS_PER_DEGREE, narrowingAt, type Point, pointAt } from "../geometry.js";
import { repeat, type Work } from "../in-slices.js";
import type { RoadCollector } from "../network/road-collector.js";
import type { AddressBook, Locality } from "./address-book.js";
import type { AddressCollector } from "./address-collector.js";

export const STREET_POINT_METERS = 300;
/** A house with no town or postcode of its own gets those of its neighbours. Near a border, that is both. */
const NEIGHBOURS = { count: 6, meters: 1500 };
const SETTLEMENTS = { count: 2, meters: 5000 };
/** The outlines of the countries are about this rough. */
const BORDER_DEGREES = 0.02;

export function* buildAddressBook(source: AddressCollector, roads: RoadCollector): Work<AddressBook> {
  source.locateBuildings();
  yield* repeat(roads.ways.id.length, (way) => {
    const name = roads.names.values[roads.ways.name.values[way]];
    if (name === "" || roads.roads.values[roads.ways.road.values[way]].kind === "ferry") return;
    source.addStreet(name, roads.shapes.pointsOf(roads.ways.shape.values[way]), STREET_POINT_METERS);
  });

  const { entries, settlements } = source;
  const coordinates = { latitudes: entries.latitudes.toArray(), longitudes: entries.longitudes.toArray() };
  const [towns, postcodes] = [entries.towns.toArray(), entries.postcode.toArray()];
  const labelsOf = (label: number): string[] => source.labels.values[label].split(/\s*;\s*/).filter(Boolean);
  function labelsNear(labels: Int32Array): (point: Point) => string[] {
    const labelled = Int32Array.from(labels.keys()).filter((entry) => labels[entry] !== 0);
    const nearest = nearestFinder(labelled.length, (at) => pointAt(coordinates, labelled[at]), NEIGHBOURS);
    return (point) => nearest(point).flatMap((at) => labelsOf(labels[labelled[at]]));
  }
  const [townsNear, postcodesNear] = [towns, postcodes].map(labelsNear);
  const settlementsNear = nearestFinder(settlements.length, (at) => settlements[at], SETTLEMENTS);
  const regionsAround = source.regions.locator();
  const countriesNear = countryFinder();

  function localityOf(entry: number): Locality {
    const point = pointAt(coordinates, entry);
    const regions = regionsAround(point).sort((a, b) => a.oddness - b.oddness);
    const enclosing = regions.flatMap(({ town }) => town ?? []);
    const codes = [...labelsOf(postcodes[entry]), ...regions.flatMap(({ postcode }) => postcode ?? [])];
    const tagged = towns[entry] === 0 ? townsNear(point) : labelsOf(towns[entry]);
    const names =
      towns[entry] === 0 && regions.some(({ town, oddness }) => town && oddness === 0)
        ? [...enclosing, ...tagged]
        : [...tagged, ...enclosing];
    const nearby = tagged.length > 0 ? [] : settlementsNear(point).map((at) => settlements[at].name);
    return {
      towns: [...new Set([...names, ...nearby])],
      postcodes: [...new Set(codes.length > 0 ? codes : postcodesNear(point))],
      countries: countriesNear(point),
    };
  }
  const localities = new Catalog<Locality>();
  const locality = new Int32Array(towns.length);
  yield* repeat(towns.length, (entry) => {
    const found = localityOf(entry);
    locality[entry] = localities.indexOf(JSON.stringify(found), () => found);
  });
  return {
    streets: source.streets.values,
    numbers: source.numbers.values,
    localities: localities.values,
    states: [...source.states],
    aliases: source.aliases,
    entries: { ...coordinates, number: entries.number.toArray(), locality, isTenant: entries.isTenant.toArray() },
    entriesByStreet: groupByKey(entries.street.toArray(), source.streets.values.length),
  };
}

function countryFinder(): (point: Point) => string[] {
  const known = new Map<string, string[]>();
  return ({ latitude, longitude }) => {
    const [row, column] = [latitude, longitude].map((degrees) => Math.round(degrees / BORDER_DEGREES));
    const codesAt = (north: number, east: number): string[] =>
      iso1A2Codes([(column + east) * BORDER_DEGREES, (row + north) * BORDER_DEGREES]);
    const codes =
      known.get(`${row} ${column}`) ??
      [...new Set([-1, 0, 1].flatMap((north) => [-1, 0, 1].flatMap((east) => codesAt(north, east))))].sort();
    known.set(`${row} ${column}`, codes);
    return codes;
  };
}

function nearestFinder(
  count: number,
  pointOf: (index: number) => Point,
  most: { count: number; meters: number },
): (point: Point) => number[] {
  if (count === 0) return () => [];
  const narrowing = narrowingAt(pointOf(0).latitude);
  const index = new Flatbush(count);
  for (let at = 0; at < count; at++) index.add(pointOf(at).longitude * narrowing, pointOf(at).latitude);
  index.finish();
  return ({ latitude, longitude }) =>
    index.neighbors(longitude * narrowing, latitude, most.count, most.meters / METERS_PER_DEGREE);
}
