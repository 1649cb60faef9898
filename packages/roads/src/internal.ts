// For Tourwright's other packages. Anything here can change in any release.
export type { Congestion } from "./costs/congestion.js";
export type { Profile } from "./costs/profile.js";
export type { SegmentSpeeds } from "./costs/segment-speeds.js";
export { metersBetween } from "./geometry.js";
export { MapError } from "./map-error.js";
export { PbfFile } from "./osm/blocks.js";
export { visitElements } from "./osm/elements.js";
export { dataBlock, type Elements, headerBlock } from "./osm/write-extract.js";
export { RoadMap } from "./road-map.js";
export type { Router } from "./routing/router.js";
