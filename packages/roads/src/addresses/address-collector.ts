// https://wiki.openstreetmap.org/wiki/Key:addr:*
import { Column, integers, Texts } from "../arrays.js";
import { metersBetween, middleOf, type Point, UNITS_PER_DEGREE } from "../geometry.js";
import { Areas } from "../osm/areas.js";
import type { Member, Tags } from "../osm/elements.js";
import type { Collector } from "../osm/read-extract.js";
import type { Shapes } from "../osm/shapes.js";

const OTHER_NAME =
  /^((alt|short|official|loc|int)_name|name:(left|right|ca|cy|da|de|en|es|eu|fi|fr|ga|gl|it|nl|pl|pt|sv))$/;
const TOWN_KEYS = ["addr:city", "addr:town", "addr:village", "addr:municipality", "addr:suburb", "addr:hamlet"];
const SETTLEMENTS = ["city", "town", "village", "hamlet", "suburb", "borough"];
/** From a county down to a quarter. A state is no help in telling two addresses apart. */
const TOWN_LEVELS = { widest: 5, usual: 8, narrowest: 10 };
const COUNTRY_LEVEL = 2;
/** Enough of a building's corners to find its middle. */
const MOST_CORNERS = 12;

interface Address {
  readonly street: string;
  readonly number: string;
  /** Separated by semicolons. */
  readonly towns: string;
  readonly postcode: string;
  readonly isTenant: boolean;
}

export interface Region {
  readonly town?: string;
  readonly postcode?: string;
  /** Lower for the level that a postal address names. */
  readonly oddness: number;
}

/** The houses and towns of an extract. */
export class AddressCollector implements Collector {
  readonly streets = new Texts();
  readonly numbers = new Texts();
  /** Towns and postcodes as tagged. */
  readonly labels = new Texts();
  readonly aliases = new Map<string, string[]>();
  readonly states = new Set<string>();
  readonly regions: Areas<Region>;
  readonly settlements: (Point & { name: string })[] = [];
  readonly entries = {
    street: integers(),
    number: integers(),
    towns: integers(),
    postcode: integers(),
    isTenant: new Column<Uint8Array>(Uint8Array),
    latitudes: integers(),
    longitudes: integers(),
  };
  /** Entries whose place is known only once the nodes are read. */
  private readonly outlined = { entry: integers(), shape: integers() };
  private readonly multipolygons: Areas<Address>;
  /** From `associatedStreet` relations, by the member's type and ID. */
  private readonly streetOfHouse = new Map<string, string>();

  constructor(private readonly shapes: Shapes) {
    this.regions = new Areas(shapes);
    this.multipolygons = new Areas(shapes);
  }

  relation(members: readonly Member[], tags: Tags): void {
    const name = tags.get("name");
    if (name && ["associatedStreet", "street"].includes(tags.get("type") ?? "")) {
      for (const { type, id, role } of members) if (role !== "street") this.streetOfHouse.set(type + id, name);
    }
    const address = addressOf(tags);
    if (address) this.multipolygons.add(members, address);
    const level = Number(tags.get("admin_level"));
    if (name && tags.get("boundary") === "administrative" && level > COUNTRY_LEVEL && level < TOWN_LEVELS.usual) {
      this.states.add(name);
      this.noteAliases(tags);
    }
    if (tags.get("boundary") === "postal_code") {
      this.regions.add(members, { postcode: tags.get("postal_code"), oddness: 0 });
    } else if (
      tags.get("boundary") === "administrative" &&
      level >= TOWN_LEVELS.widest &&
      level <= TOWN_LEVELS.narrowest
    ) {
      const oddness = level > TOWN_LEVELS.usual ? level : TOWN_LEVELS.usual - level;
      this.regions.add(members, { town: name, oddness });
      this.noteAliases(tags);
    }
  }

  way(id: number, nodes: readonly number[], tags: Tags): void {
    this.regions.way(id, nodes);
    this.multipolygons.way(id, nodes);
    if (tags.has("highway")) this.noteAliases(tags);
    const address = tags.has("addr:housenumber") && addressOf(tags, this.streetOfHouse.get(`way${id}`));
    if (!address) return;
    const corners = nodes[0] === nodes[nodes.length - 1] ? nodes.slice(1) : nodes;
    const step = Math.ceil(corners.length / MOST_CORNERS);
    this.outlined.entry.push(this.entries.street.length);
    this.outlined.shape.push(this.shapes.add(corners.filter((_, index) => index % step === 0)));
    this.add(address);
  }

  node(id: number, north: number, east: number, tags: Tags): void {
    const point = { latitude: north / UNITS_PER_DEGREE, longitude: east / UNITS_PER_DEGREE };
    const name = tags.get("name");
    if (name && SETTLEMENTS.includes(tags.get("place") ?? "")) {
      this.settlements.push({ ...point, name });
      this.noteAliases(tags);
    }
    const address = tags.has("addr:housenumber") && addressOf(tags, this.streetOfHouse.get(`node${id}`));
    if (address) this.add(address, point);
  }

  /** Gives each building its middle. One that lies wholly outside the extract loses its street, and so is left out. */
  locateBuildings(): void {
    const { entry, shape } = this.outlined;
    for (let at = 0; at < entry.length; at++) {
      const points = this.shapes.pointsOf(shape.values[at]);
      if (points.length > 0) this.place(entry.values[at], middleOf(points));
      else this.entries.street.values[entry.values[at]] = -1;
    }
    for (const { value, points } of this.multipolygons.all()) if (points.length > 0) this.add(value, middleOf(points));
  }

  /** Marks a street at its middle and every so often, so that its pieces can be told from a namesake. */
  addStreet(street: string, line: readonly Point[], everyMeters: number): void {
    const address = { street, number: "", towns: "", postcode: "", isTenant: false };
    let last = line[line.length >> 1];
    if (last) this.add(address, last);
    for (const point of line) {
      if (metersBetween(last, point) < everyMeters) continue;
      this.add(address, point);
      last = point;
    }
  }

  private add(address: Address, point: Point = { latitude: 0, longitude: 0 }): void {
    const { street, number, towns, postcode, isTenant, latitudes, longitudes } = this.entries;
    street.push(this.streets.add(address.street));
    number.push(this.numbers.add(address.number));
    towns.push(this.labels.add(address.towns));
    postcode.push(this.labels.add(address.postcode));
    isTenant.push(Number(address.isTenant));
    latitudes.push(0);
    longitudes.push(0);
    this.place(street.length - 1, point);
  }

  private place(entry: number, { latitude, longitude }: Point): void {
    this.entries.latitudes.values[entry] = Math.round(latitude * UNITS_PER_DEGREE);
    this.entries.longitudes.values[entry] = Math.round(longitude * UNITS_PER_DEGREE);
  }

  private noteAliases(tags: Tags): void {
    const name = tags.get("name");
    if (!name) return;
    for (const [key, value] of tags) {
      if (value === name || !OTHER_NAME.test(key)) continue;
      this.aliases.set(name, [...new Set([...(this.aliases.get(name) ?? []), ...value.split(";")])]);
    }
  }
}

function addressOf(tags: Tags, streetByRelation?: string): Address | undefined {
  const street = tags.get("addr:street") ?? streetByRelation ?? tags.get("addr:place");
  const number = tags.get("addr:housenumber");
  if (!street || !number) return undefined;
  const towns = TOWN_KEYS.flatMap((key) => tags.get(key) ?? []).join(";");
  const isTenant = !tags.has("building") && ["name", "amenity", "shop", "office"].some((key) => tags.has(key));
  return { street, number, towns, postcode: tags.get("addr:postcode") ?? "", isTenant };
}
