/** Ends a script element and runs code, if anything takes it for markup. */
export const HOSTILE = '</script><img src=x onerror="window.hacked=1">';

const at = (time: string): string => `2026-06-01T${time}:00Z`;
const DEPOT = { latitude: 50, longitude: 4 };

function shipment(label: string, latitude: number, kg: number, from: string, to: string): object {
  const timeWindows = [{ startTime: at(from), endTime: at(to) }];
  return {
    label,
    loadDemands: { kg: { amount: kg } },
    deliveries: [{ arrivalLocation: { latitude, longitude: 4.02 }, duration: "1800s", timeWindows }],
  };
}

function van(label: string): object {
  const costs = { fixedCost: 50, costPerKilometer: 1 };
  return { label, startLocation: DEPOT, endLocation: DEPOT, loadLimits: { kg: { maxLoad: 10 } }, ...costs };
}

/**
 * One van must serve Bakery at 09:00 and then Florist at 11:00, and the other van the third shipment at 09:00.
 * Piano fits in neither.
 */
export const SMALL = {
  label: HOSTILE,
  useGeodesicDistances: true,
  geodesicMetersPerSecond: 10,
  model: {
    globalStartTime: at("08:00"),
    globalEndTime: at("18:00"),
    shipments: [
      { ...shipment("Bakery", 50.02, 6, "09:00", "09:00"), allowedVehicleIndices: [0] },
      shipment("Florist", 50.04, 3, "11:00", "11:00"),
      shipment(HOSTILE, 49.96, 8, "09:00", "09:00"),
      shipment("Piano", 49.99, 130, "08:00", "18:00"),
    ],
    vehicles: [van("North van"), van(`=${HOSTILE}`)],
  },
};

/** A plan for `SMALL`, as a dispatcher might write it: the first van is 7 kg over. */
export const OVERLOADED = {
  routes: [{ vehicleIndex: 0, visits: [0, 1, 2].map((shipmentIndex) => ({ shipmentIndex })) }],
};

export const MATRIX_ONLY = `# No coordinates at all
model {
  shipments { label: "Crate" pickups { tags: "b" } }
  vehicles { label: "Truck" start_tags: "a" end_tags: "a" cost_per_kilometer: 2 }
  duration_distance_matrix_src_tags: ["a", "b"]
  duration_distance_matrix_dst_tags: ["a", "b"]
  duration_distance_matrices {
    rows { durations: [{}, { seconds: 600 }] meters: [0, 4000] }
    rows { durations: [{ seconds: 900 }, {}] meters: [5000, 0] }
  }
}
`;

/** Stops on a spiral around the depot, ten to a van. */
export function spiral(count: number): object {
  const shipments = Array.from({ length: count }, (_, index) => {
    const radius = 0.004 * Math.sqrt(index + 1);
    const arrivalLocation = {
      latitude: 50 + radius * Math.sin(index * 2.4),
      longitude: 4 + radius * Math.cos(index * 2.4),
    };
    return { loadDemands: { kg: { amount: 1 } }, deliveries: [{ arrivalLocation, duration: "60s" }] };
  });
  const vehicles = Array.from({ length: Math.ceil(count / 9) }, (_, index) => van(`Van ${index}`));
  return { useGeodesicDistances: true, geodesicMetersPerSecond: 10, model: { shipments, vehicles } };
}
