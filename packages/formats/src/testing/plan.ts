import { fromJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema, OptimizeToursResponseSchema } from "@tourwright/proto";

const at = (clock: string) => `2026-07-01T${clock}:00Z`;

/** One van that delivers, takes a break and comes home; one that stays; and one skipped pickup. */
export function smallPlan(label = "sofa") {
  const depot = { latitude: 47.6, longitude: -122.3 };
  const timeWindows = [{ endTime: at("05:00") }, { startTime: at("06:00"), endTime: at("07:00") }];
  const request = fromJson(OptimizeToursRequestSchema, {
    model: {
      shipments: [
        {
          label,
          deliveries: [
            { arrivalWaypoint: { location: { latLng: { latitude: 47.7, longitude: -122.4 } } }, timeWindows },
          ],
        },
        { pickups: [{ tags: ["yard"] }] },
      ],
      vehicles: [{ label: "van", startLocation: depot, endLocation: depot }, {}],
    },
  });
  const leg = { travelDuration: "900s", travelDistanceMeters: 12340 };
  const response = fromJson(OptimizeToursResponseSchema, {
    routes: [
      {
        vehicleStartTime: at("06:00"),
        vehicleEndTime: at("07:10"),
        visits: [{ startTime: at("06:15"), loadDemands: { kg: { amount: "-80" } } }],
        transitions: [
          { ...leg, startTime: at("06:00"), vehicleLoads: { kg: { amount: "80" } } },
          { ...leg, startTime: at("06:25") },
        ],
        breaks: [{ startTime: at("06:25"), duration: "1800s" }],
        routeTotalCost: 42,
      },
      { vehicleIndex: 1 },
    ],
    skippedShipments: [{ index: 1 }],
  });
  return { request, response };
}
