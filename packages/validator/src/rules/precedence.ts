import type { Shipment, ShipmentModel } from "@tourwright/proto";
import type { Field } from "../report.js";
import { checkOffset, LAST_SECOND } from "../time.js";
import { checkIndex } from "../values.js";

export function checkPrecedence({ precedenceRules, shipments }: ShipmentModel, root: Field): void {
  precedenceRules.forEach((rule, index) => {
    const at = root.field("precedence_rules", index);
    checkEvent("FIRST", rule.firstIndex, rule.firstIsDelivery, shipments, at);
    checkEvent("SECOND", rule.secondIndex, rule.secondIsDelivery, shipments, at);
    if (rule.firstIndex !== undefined && rule.firstIndex === rule.secondIndex) {
      const message = "A rule orders two different shipments. Change one index, or remove the rule.";
      at.field("second_index").error("PRECEDENCE_RULE_DUPLICATE_INDEX", message, rule.secondIndex);
    }
    const offset = checkOffset(rule.offsetDuration, at.field("offset_duration"), "PRECEDENCE_ERROR");
    if (offset !== undefined && Math.abs(offset) > LAST_SECOND) {
      at.field("offset_duration").error(
        "PRECEDENCE_ERROR",
        "No two times are this far apart. Shorten it.",
        `${offset}s`,
      );
    }
  });
}

function checkEvent(
  which: "FIRST" | "SECOND",
  index: number | undefined,
  isDelivery: boolean,
  shipments: readonly Shipment[],
  rule: Field,
): void {
  const prefix = which.toLowerCase();
  const at = rule.field(`${prefix}_index`);
  if (index === undefined) {
    at.error(`PRECEDENCE_RULE_MISSING_${which}_INDEX`, "Give the index of a shipment, also when it is 0.");
    return;
  }
  if (!checkIndex(index, shipments.length, "shipment", at, `PRECEDENCE_RULE_${which}_INDEX_OUT_OF_BOUNDS`)) return;
  if (shipments[index][isDelivery ? "deliveries" : "pickups"].length > 0) return;
  const message = `Shipment ${index} has no ${isDelivery ? "delivery" : "pickup"}, so the rule has no effect. Set ${prefix}_is_delivery to ${!isDelivery}.`;
  at.tolerate(`PRECEDENCE_RULE_INEXISTENT_${which}_VISIT_REQUEST`, message, index);
}
