// Times one input in a process of its own, so that every step runs as cold as it does on the command line.
import { readFileSync } from "node:fs";

/** Milliseconds by step. */
export interface Measurement {
  readonly wall: Record<string, number>;
  readonly cpu: Record<string, number>;
  readonly peakMegabytes: number;
}

const wall: Record<string, number> = {};
const cpu: Record<string, number> = {};

async function step<Result>(name: string, run: () => Result): Promise<Awaited<Result>> {
  const [began, used] = [performance.now(), process.cpuUsage()];
  const result = await run();
  const { user, system } = process.cpuUsage(used);
  wall[name] = performance.now() - began;
  cpu[name] = (user + system) / 1000;
  return result;
}

const [kind, file] = process.argv.slice(2);
const [formats, { validate }, proto] = await step("load", () =>
  Promise.all([import("@tourwright/formats"), import("@tourwright/validator"), import("@tourwright/proto")]),
);
if (kind === "response") {
  const response = await step("read", () => formats.readMessage(proto.OptimizeToursResponseSchema, readFileSync(file)));
  await step("write", () => formats.writeMessage(proto.OptimizeToursResponseSchema, response, "json"));
} else {
  const request = await step("read", () => formats.readRequest(readFileSync(file)));
  const { errors } = await step("validate", () => validate(request));
  if (errors.length > 0) throw new Error(errors[0].errorMessage);
  await step("compile", async () => {
    const [{ resolveTravel }, { OrderTimer }] = await Promise.all([
      import("@tourwright/travel/internal"),
      import("@tourwright/engine/internal"),
    ]);
    if (!request.model) throw new Error("the request has no model");
    const { travel } = await resolveTravel(request);
    const nothingInjected = {
      frozenRoutes: [],
      boundShipments: new Map<number, number>(),
      excludedShipments: new Set<number>(),
    };
    return new OrderTimer({ model: request.model, travel, keepDeliveriesAndReturnsApart: false, ...nothingInjected });
  });
}
console.log(JSON.stringify({ wall, cpu, peakMegabytes: process.resourceUsage().maxRSS / 1024 } satisfies Measurement));
