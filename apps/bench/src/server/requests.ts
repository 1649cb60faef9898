import { create } from "@bufbuild/protobuf";
import {
  type OptimizeToursRequest,
  OptimizeToursRequest_SearchMode,
  OptimizeToursRequestSchema,
} from "@tourwright/proto";

/** Parcels scattered around a depot. Given seconds, the search takes all of them. */
export function deliveries(count: number, seconds?: number): OptimizeToursRequest {
  const depot = { latitude: 48, longitude: 2 };
  const shipments = Array.from({ length: count }, (_, index) => ({
    deliveries: [
      { arrivalLocation: { latitude: 48 + Math.sin(index) / 9, longitude: 2 + Math.cos(index * index) / 9 } },
    ],
    loadDemands: { parcels: { amount: 1n } },
  }));
  const van = {
    startLocation: depot,
    endLocation: depot,
    costPerKilometer: 1,
    loadLimits: { parcels: { maxLoad: 20n } },
  };
  return create(OptimizeToursRequestSchema, {
    model: { shipments, vehicles: Array(1 + Math.ceil(count / 20)).fill(van) },
    useGeodesicDistances: true,
    geodesicMetersPerSecond: 10,
    ...(seconds && {
      searchMode: OptimizeToursRequest_SearchMode.CONSUME_ALL_AVAILABLE_TIME,
      timeout: { seconds: BigInt(seconds) },
    }),
  });
}

/** JSON that is slow to read and quick to solve. */
export function matrixBody(places: number): string {
  const tags = Array.from({ length: places }, (_, index) => `place ${index}`);
  const rows = tags.map((_, from) => ({
    durations: tags.map((_, to) => `${Math.abs(from - to) * 7}s`),
    meters: tags.map((_, to) => Math.abs(from - to) * 70),
  }));
  return JSON.stringify({
    model: {
      shipments: [{ pickups: [{ tags: [tags[1]] }] }],
      vehicles: [{ startTags: [tags[0]], endTags: [tags[0]] }],
      durationDistanceMatrixSrcTags: tags,
      durationDistanceMatrixDstTags: tags,
      durationDistanceMatrices: [{ rows }],
    },
  });
}
