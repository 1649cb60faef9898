// Solves in this process, with no server, and asks why one order is left out.
//
//   node examples/dist/library-call.js
import { create } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import { explain, optimizeTours } from "@tourwright/solver";

const warehouse = { latitude: 52.3384, longitude: 4.9186 };
const orders = [
  { label: "Jordaan", latitude: 52.3747, longitude: 4.8802, kg: 300n },
  { label: "De Pijp", latitude: 52.3534, longitude: 4.8937, kg: 450n },
  { label: "Plantage", latitude: 52.3663, longitude: 4.9121, kg: 200n },
  { label: "Sloterdijk", latitude: 52.3889, longitude: 4.8378, kg: 170n },
];

const request = create(OptimizeToursRequestSchema, {
  model: {
    shipments: orders.map(({ label, latitude, longitude, kg }) => ({
      label,
      deliveries: [{ arrivalLocation: { latitude, longitude }, duration: { seconds: 600n } }],
      loadDemands: { kg: { amount: kg } },
    })),
    vehicles: [{ label: "van", startLocation: warehouse, loadLimits: { kg: { maxLoad: 1000n } }, costPerKilometer: 1 }],
  },
  useGeodesicDistances: true,
  geodesicMetersPerSecond: 6,
});

const response = await optimizeTours(request, {
  // When the signal fires, the best plan so far is returned.
  signal: AbortSignal.timeout(60_000),
  onProgress: ({ cost, elapsedSeconds }) => console.error(`${elapsedSeconds.toFixed(1)} s: cost ${cost.toFixed(2)}`),
});

for (const { vehicleLabel, visits } of response.routes) {
  console.log(`${vehicleLabel}: ${visits.map((visit) => visit.shipmentLabel).join(", ")}`);
}
for (const { shipmentLabel, summary } of (await explain(request, response)).explanations) {
  console.log(`${shipmentLabel} is skipped. ${summary}`);
}
