import { DELIVERY, model, PAIR, s } from "./requests.js";
import { type Trigger, under } from "./triggers.js";

const FLEET = {
  shipments: [
    { ...PAIR, label: "pair" },
    { ...DELIVERY, label: "drop", allowedVehicleIndices: [0] },
  ],
  vehicles: [{ label: "van" }, { label: "bike" }],
};
const pickup = { isPickup: true, shipmentLabel: "pair" };
const delivery = { shipmentLabel: "pair" };
const drop = { shipmentIndex: 1, shipmentLabel: "drop" };
const ROUTE = { vehicleLabel: "van", visits: [pickup, delivery] };
const LABELS = { interpretInjectedSolutionsUsingLabels: true };
const first = (...routes: object[]) => model(FLEET, { injectedFirstSolutionRoutes: routes });
const constraint = (part: object) => model(FLEET, { injectedSolutionConstraint: { routes: [ROUTE], ...part } });
const relaxed = (...constraintRelaxations: object[]) => constraint({ constraintRelaxations });

export const INJECTION_ERRORS: Trigger[] = [
  ...under("injected_first_solution_routes", [
    ["INDEX_ERROR", "[0].vehicle_index", first({ vehicleIndex: 2 })],
    ["INDEX_ERROR", "[0].visits[0].shipment_index", first({ visits: [{ shipmentIndex: 2 }] })],
    ["INDEX_ERROR", "[0].visits[0].visit_request_index", first({ visits: [{ ...drop, visitRequestIndex: 1 }] })],
    ["INDEX_ERROR", "[0].visits[0].is_pickup", first({ visits: [{ ...drop, isPickup: true }] })],
    ["INJECTED_SOLUTION_ERROR", "[1]", first(ROUTE, {})],
    ["INJECTED_SOLUTION_ERROR", "[1].visits[0]", first({ visits: [pickup] }, { vehicleIndex: 1, visits: [delivery] })],
    ["INJECTED_SOLUTION_ERROR", "[0].visits[1]", first({ visits: [delivery, pickup] })],
    ["INJECTED_SOLUTION_ERROR", "[0].visits[1]", first({ visits: [drop, drop] })],
    ["INJECTED_SOLUTION_ERROR", "[0].visits[0]", first({ visits: [pickup] })],
    ["INJECTED_SOLUTION_ERROR", "[0].visits[0]", first({ vehicleIndex: 1, visits: [drop] })],
    [
      "INJECTED_SOLUTION_ERROR",
      "[0].vehicle_end_time",
      first({ visits: [{ ...drop, startTime: s(1500) }], vehicleEndTime: s(1499) }),
    ],
    ["INJECTED_SOLUTION_MISSING_LABEL", "[0].vehicle_label", { ...first({ visits: [drop] }), ...LABELS }],
    [
      "INJECTED_SOLUTION_MISSING_LABEL",
      "[0].visits[0].shipment_label",
      { ...first({ ...ROUTE, visits: [{}] }), ...LABELS },
    ],
    ["INJECTED_SOLUTION_DUPLICATE_LABEL", "[1]", { ...first(ROUTE, { vehicleLabel: "van" }), ...LABELS }],
  ]),
  [
    "INJECTED_SOLUTION_DUPLICATE_LABEL",
    "vehicles[1].label",
    model(
      { ...FLEET, vehicles: [{ label: "van" }, { label: "van" }] },
      { injectedFirstSolutionRoutes: [ROUTE], ...LABELS },
    ),
  ],
  ...under("injected_solution_constraint.", [
    ["INDEX_ERROR", "skipped_shipments[0].index", constraint({ skippedShipments: [{ index: 2 }] })],
    ["INJECTED_SOLUTION_ERROR", "skipped_shipments[0]", constraint({ skippedShipments: [{ index: 0 }] })],
    ["INJECTED_SOLUTION_ERROR", "skipped_shipments[1]", constraint({ skippedShipments: [{ index: 1 }, { index: 1 }] })],
    ["INDEX_ERROR", "constraint_relaxations[0].vehicle_indices[0]", relaxed({ vehicleIndices: [2] })],
    ["INJECTED_SOLUTION_ERROR", "constraint_relaxations[1]", relaxed({}, {})],
    [
      "INJECTED_SOLUTION_ERROR",
      "constraint_relaxations[1].vehicle_indices[0]",
      relaxed({ vehicleIndices: [0] }, { vehicleIndices: [0] }),
    ],
    ["INJECTED_SOLUTION_ERROR", "constraint_relaxations[0].relaxations[0].level", relaxed({ relaxations: [{}] })],
    [
      "INJECTED_SOLUTION_ERROR",
      "constraint_relaxations[0].relaxations[0].threshold_visit_count",
      relaxed({ relaxations: [{ level: 1, thresholdVisitCount: -1 }] }),
    ],
    [
      "INJECTED_SOLUTION_AMBIGUOUS_INDEX",
      "routes[1].vehicle_index",
      {
        ...constraint({ routes: [ROUTE, { vehicleLabel: "bike" }], constraintRelaxations: [{ vehicleIndices: [0] }] }),
        ...LABELS,
      },
    ],
  ]),
  ...under("refresh_details_routes", [
    [
      "INJECTED_SOLUTION_CONCURRENT_SOLUTION_TYPES",
      "",
      { ...first(ROUTE), refreshDetailsRoutes: [ROUTE], populatePolylines: true },
    ],
    ["INJECTED_SOLUTION_REFRESH_WITHOUT_POPULATE", "", model(FLEET, { refreshDetailsRoutes: [ROUTE] })],
    [
      "INDEX_ERROR",
      "[0].vehicle_index",
      model(FLEET, { refreshDetailsRoutes: [{ vehicleIndex: -1 }], populatePolylines: true }),
    ],
  ]),
];
