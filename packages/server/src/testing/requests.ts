import { create } from "@bufbuild/protobuf";
import { OptimizeToursRequest_SearchMode, OptimizeToursRequestSchema } from "@tourwright/proto";

/** A request as a plain object, which Google's client takes too: one van, and pickups scattered around it. */
export function plainPickups(count = 3) {
  const shipments = Array.from({ length: count }, (_, index) => ({
    label: `parcel ${index}`,
    pickups: [{ arrivalLocation: { latitude: 48 + Math.sin(index) / 9, longitude: 2 + Math.cos(index * index) / 9 } }],
  }));
  return {
    parent: "projects/p",
    model: { shipments, vehicles: [{ costPerKilometer: 1 }] },
    useGeodesicDistances: true,
    geodesicMetersPerSecond: 10,
  };
}

export function pickups(count?: number) {
  return create(OptimizeToursRequestSchema, plainPickups(count));
}

/** Keeps a solver busy for this long. */
export function slowPickups(seconds: number, count = 40) {
  const searchMode = OptimizeToursRequest_SearchMode.CONSUME_ALL_AVAILABLE_TIME;
  return create(OptimizeToursRequestSchema, {
    ...plainPickups(count),
    searchMode,
    timeout: { seconds: BigInt(seconds) },
  });
}

/** Every shipment has a negative penalty. */
export function invalidPickups(count = 1) {
  const request = plainPickups(count);
  const shipments = request.model.shipments.map((shipment) => ({ ...shipment, penaltyCost: -1 }));
  return { ...request, model: { ...request.model, shipments } };
}

/** Its only plan drives 700 m out and 800 m back. */
export const TEXTPROTO = `model {
  shipments { pickups { tags: "shop" } }
  vehicles { start_tags: "depot" end_tags: "depot" }
  duration_distance_matrix_src_tags: ["depot", "shop"]
  duration_distance_matrix_dst_tags: ["depot", "shop"]
  duration_distance_matrices {
    rows { durations {} durations { seconds: 70 } meters: [0, 700] }
    rows { durations { seconds: 80 } durations {} meters: [800, 0] }
  }
}`;
