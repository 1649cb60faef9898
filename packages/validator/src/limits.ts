import type { DisplayName } from "@tourwright/proto/internal";

interface Limit {
  readonly most: number;
  readonly cure: string;
  /** Where the API has a code more exact than `SHIPMENT_MODEL_TOO_LARGE`. */
  readonly code?: DisplayName;
}

const SPLIT = "Split the request.";

/** By what is counted. Each is far above real use, and docs/formats.md states them. */
export const LIMITS = {
  shipments: { most: 200_000, cure: SPLIT },
  vehicles: { most: 50_000, cure: SPLIT },
  "matrix cells": { most: 25_000_000, cure: SPLIT, code: "SHIPMENT_MODEL_DURATION_MATRIX_TOO_LARGE" },
  "periods of traffic": { most: 2000, cure: "Join some, or shorten the plan." },
  "matrix cells in periods": {
    most: 25_000_000,
    cure: "Give fewer periods a matrix, and the others a duration_multiple.",
    code: "SHIPMENT_MODEL_DURATION_MATRIX_TOO_LARGE",
  },
  "time windows": { most: 10_000, cure: "Join some, or shorten the plan." },
  alternatives: { most: 2000, cure: "Keep the likeliest." },
  tags: { most: 1000, cure: "Keep those that a matrix or a transition attribute names." },
  "visit types": { most: 1000, cure: "Merge some." },
  "load types": {
    most: 5000,
    cure: "Merge some, or split the request.",
    code: "SHIPMENT_MODEL_TOO_MANY_CAPACITY_TYPES",
  },
  "load types times visits": { most: 200_000_000, cure: "Merge some types, or split the request." },
  breaks: { most: 10_000, cure: "Shorten the plan." },
  "frequency constraints": { most: 100, cure: "Keep the strictest." },
  "precedence rules": { most: 1_000_000, cure: "Leave out those that follow from others." },
  "transition attributes": { most: 1_000_000, cure: "Give visits shared tags, or use a matrix." },
  "attributes with two excluded tags": { most: 1000, cure: "Name a src_tag or a dst_tag in the others." },
  "type incompatibilities": {
    most: 10_000,
    cure: SPLIT,
    code: "SHIPMENT_TYPE_INCOMPATIBILITY_TOO_MANY_INCOMPATIBILITIES",
  },
  "type requirements": { most: 10_000, cure: SPLIT, code: "SHIPMENT_TYPE_REQUIREMENT_TOO_MANY_REQUIREMENTS" },
  "pairs of incompatible types": { most: 10_000_000, cure: "Merge some types, or split the request." },
  relaxations: { most: 100, cure: "Keep the earliest of each level." },
} as const satisfies Record<string, Limit>;

export type Counted = keyof typeof LIMITS;

export function limitOn(what: Counted): Limit {
  return LIMITS[what];
}
