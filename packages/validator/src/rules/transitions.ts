import type { ShipmentModel, TransitionAttributes } from "@tourwright/proto";
import type { DisplayName } from "@tourwright/proto/internal";
import type { Field } from "../report.js";
import { checkDuration, checkFits, type Horizon } from "../time.js";
import { checkCost, quote } from "../values.js";
import { checkDistanceLimit } from "./distance-limit.js";

interface Side {
  readonly name: "src" | "dst";
  readonly vehicleTags: "startTags" | "endTags";
  readonly carriers: string;
  readonly neither: DisplayName;
  readonly both: DisplayName;
}

const SOURCE: Side = {
  name: "src",
  vehicleTags: "startTags",
  carriers: "visit or vehicle start",
  neither: "TRANSITION_ATTRIBUTES_UNSPECIFIED_SOURCE_TAGS",
  both: "TRANSITION_ATTRIBUTES_CONFLICTING_SOURCE_TAGS_FIELDS",
};

const DESTINATION: Side = {
  name: "dst",
  vehicleTags: "endTags",
  carriers: "visit or vehicle end",
  neither: "TRANSITION_ATTRIBUTES_UNSPECIFIED_DESTINATION_TAGS",
  both: "TRANSITION_ATTRIBUTES_CONFLICTING_DESTINATION_TAGS_FIELDS",
};

export function checkTransitions(model: ShipmentModel, horizon: Horizon, root: Field): void {
  if (model.transitionAttributes.length === 0) return;
  const sources = carriedTags(model, SOURCE);
  const destinations = carriedTags(model, DESTINATION);
  const firstWithTags = new Map<string, Field>();
  model.transitionAttributes.forEach((attributes, index) => {
    const at = root.field("transition_attributes", index);
    const { srcTag, excludedSrcTag, dstTag, excludedDstTag } = attributes;
    checkSide(srcTag, excludedSrcTag, SOURCE, sources, at);
    checkSide(dstTag, excludedDstTag, DESTINATION, destinations, at);
    const tags = JSON.stringify([srcTag, excludedSrcTag, dstTag, excludedDstTag]);
    const first = firstWithTags.get(tags);
    if (first) {
      const message = "An earlier entry has the same tags. Merge the two.";
      const value = `${quote(srcTag || excludedSrcTag)}, ${quote(dstTag || excludedDstTag)}`;
      at.error("TRANSITION_ATTRIBUTES_DUPLICATE_TAG_PAIR", message, value, first);
    } else firstWithTags.set(tags, at);
    checkEffects(attributes, horizon, at);
  });
}

function carriedTags({ shipments, vehicles }: ShipmentModel, side: Side): Set<string> {
  const tags = new Set(vehicles.flatMap((vehicle) => vehicle[side.vehicleTags]));
  for (const { pickups, deliveries } of shipments) {
    for (const visit of [...pickups, ...deliveries]) for (const tag of visit.tags) tags.add(tag);
  }
  return tags;
}

function checkSide(tag: string, excluded: string, side: Side, carried: ReadonlySet<string>, at: Field): void {
  const name = `${side.name}_tag`;
  if (!tag && !excluded) at.field(name).error(side.neither, `Set either ${name} or excluded_${name}.`);
  else if (tag && excluded) {
    at.field(name).error(
      side.both,
      `Set either ${name} or excluded_${name}, not both.`,
      `${quote(tag)}, ${quote(excluded)}`,
    );
  } else if (tag && !carried.has(tag)) {
    const message = `No ${side.carriers} has the tag ${quote(tag)}, so this entry never applies. Check the spelling.`;
    at.field(name).warn("WARNING_UNUSED_TRANSITION_TAG", message, quote(tag));
  } else if (excluded && !carried.has(excluded)) {
    const message = `No ${side.carriers} has the tag ${quote(excluded)}, so none is excluded. Check the spelling, unless you mean to match them all.`;
    at.field(`excluded_${name}`).warn("WARNING_UNUSED_TRANSITION_TAG", message, quote(excluded));
  }
}

function checkEffects(attributes: TransitionAttributes, horizon: Horizon, at: Field): void {
  const { cost, costPerKilometer, distanceLimit, delay } = attributes;
  checkCost(cost, at.field("cost"), "TRANSITION_ATTRIBUTES_INVALID_COST");
  checkCost(costPerKilometer, at.field("cost_per_kilometer"), "TRANSITION_ATTRIBUTES_INVALID_COST_PER_KILOMETER");
  checkDistanceLimit(distanceLimit, "transition", at.field("distance_limit"));
  const seconds = checkDuration(delay, at.field("delay"), "TRANSITION_ATTRIBUTES_DELAY_DURATION_NEGATIVE_OR_NAN");
  checkFits(seconds, horizon, at.field("delay"), "TRANSITION_ATTRIBUTES_DELAY_DURATION_EXCEEDS_GLOBAL_DURATION");
}
