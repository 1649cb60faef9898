// Calls a Tourwright server with a Connect client: once for a plan, and once to watch the plan improve.
//
//   node apps/cli/bin/tourwright.js serve
//   node examples/dist/connect-client.js http://127.0.0.1:8080
import { create } from "@bufbuild/protobuf";
import { DurationSchema } from "@bufbuild/protobuf/wkt";
import { createClient } from "@connectrpc/connect";
import { createConnectTransport } from "@connectrpc/connect-node";
import { OptimizeToursRequest_SearchMode, OptimizeToursRequestSchema, RouteOptimization } from "@tourwright/proto";
import { SolverService } from "@tourwright/proto/tourwright/v1/solver_service_pb";

const transport = createConnectTransport({ baseUrl: process.argv[2] ?? "http://127.0.0.1:8080", httpVersion: "2" });
// Needed only if the server has API keys.
const headers = { "x-goog-api-key": process.env.API_KEY ?? "" };

const depot = { latitude: 48.8443, longitude: 2.3744 };
const customers = {
  Louvre: { latitude: 48.8606, longitude: 2.3376 },
  Montmartre: { latitude: 48.8867, longitude: 2.3431 },
  Panthéon: { latitude: 48.8462, longitude: 2.3464 },
  Belleville: { latitude: 48.8722, longitude: 2.3768 },
};
const request = create(OptimizeToursRequestSchema, {
  model: {
    shipments: Object.entries(customers).map(([label, arrivalLocation]) => ({
      label,
      deliveries: [{ arrivalLocation, duration: { seconds: 300n } }],
    })),
    vehicles: [{ label: "cargo bike", startLocation: depot, endLocation: depot, costPerKilometer: 1 }],
  },
  useGeodesicDistances: true,
  geodesicMetersPerSecond: 4,
});

// Google's method. The server ends its search in time for the deadline.
const { routes } = await createClient(RouteOptimization, transport).optimizeTours(request, {
  headers,
  timeoutMs: 60_000,
});
for (const { vehicleLabel, visits } of routes) {
  console.log(`${vehicleLabel}: ${visits.map((visit) => visit.shipmentLabel).join(", ")}`);
}

// Tourwright's own method, which sends each better plan.
const forOneSecond = create(OptimizeToursRequestSchema, {
  ...request,
  searchMode: OptimizeToursRequest_SearchMode.CONSUME_ALL_AVAILABLE_TIME,
  timeout: create(DurationSchema, { seconds: 1n }),
});
for await (const plan of createClient(SolverService, transport).solve({ request: forOneSecond }, { headers })) {
  const cost = plan.response?.metrics?.totalCost.toFixed(2);
  console.log(`${plan.final ? "final" : "so far"}: cost ${cost} after ${plan.elapsedSeconds.toFixed(1)} s`);
}
