import { Catalog, Column, integers, Texts } from "../arrays.js";
import { signsOf, type UnreadTag } from "../conditions/signs.js";
import { Areas } from "../osm/areas.js";
import type { Member, Tags } from "../osm/elements.js";
import type { Collector } from "../osm/read-extract.js";
import type { Shapes } from "../osm/shapes.js";
import { type Obstacle, obstacleOf, obstacleTagsOf } from "../tags/obstacle.js";
import { type Restriction, restrictionsOf } from "../tags/restriction.js";
import { keepsLeftOf, ROAD_KEYS, type Road, roadOf } from "../tags/road.js";

/** The roads of an extract, way by way, with what restricts them. */
export class RoadCollector implements Collector {
  readonly roads = new Catalog<Road>();
  readonly names = new Texts();
  readonly ways = {
    id: new Column<Float64Array>(Float64Array),
    shape: integers(),
    road: integers(),
    name: integers(),
  };
  readonly obstacles = new Catalog<Obstacle>();
  readonly obstacleAtNode = new Map<number, number>();
  readonly restrictions: Restriction[] = [];
  readonly unread = new Map<string, UnreadTag & { count: number }>();
  /** Regions that state their driving side. */
  readonly drivingSides: Areas<{ keepsLeft: boolean; adminLevel: number }>;

  constructor(readonly shapes: Shapes) {
    this.drivingSides = new Areas(shapes);
  }

  relation(members: readonly Member[], tags: Tags): void {
    this.restrictions.push(...restrictionsOf(members, tags));
    if (tags.get("type")?.startsWith("restriction")) this.countUnread(tags);
    const keepsLeft = keepsLeftOf(tags);
    if (keepsLeft === undefined || !tags.has("boundary")) return;
    this.drivingSides.add(members, { keepsLeft, adminLevel: Number(tags.get("admin_level")) || 0 });
  }

  way(id: number, nodes: readonly number[], tags: Tags): void {
    this.drivingSides.way(id, nodes);
    if (!tags.has("highway") && !tags.has("route")) return;
    const telling = [...tags].filter(([key]) => ROAD_KEYS.test(key));
    const road = this.roads.indexOf(JSON.stringify(telling), () => roadOf(new Map(telling)));
    if (road < 0) return;
    this.countUnread(this.roads.values[road].regulation);
    this.ways.id.push(id);
    this.ways.shape.push(this.shapes.add(nodes));
    this.ways.road.push(road);
    this.ways.name.push(this.names.add(tags.get("name") ?? tags.get("ref")));
  }

  node(id: number, _latitude: number, _longitude: number, tags: Tags): void {
    const node = this.shapes.nodeOf(id);
    if (node < 0) return;
    const telling = obstacleTagsOf(tags);
    const obstacle = this.obstacles.indexOf(JSON.stringify([...telling]), () => obstacleOf(telling));
    if (obstacle < 0) return;
    this.countUnread(this.obstacles.values[obstacle].regulation);
    this.obstacleAtNode.set(node, obstacle);
  }

  private countUnread(regulation: Tags | undefined): void {
    for (const tag of regulation ? signsOf(regulation).unread : []) {
      const text = `${tag.key}=${tag.value}`;
      this.unread.set(text, { ...tag, count: 1 + (this.unread.get(text)?.count ?? 0) });
    }
  }
}
