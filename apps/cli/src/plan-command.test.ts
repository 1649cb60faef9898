import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { errand } from "./testing/errand.js";
import { onTerminal, scratchFolder, tourwright } from "./testing/run.js";

function requestFile(): string {
  const file = join(scratchFolder(), "request.json");
  writeFileSync(file, errand());
  return file;
}

const planOf = (label: string) => JSON.stringify({ routes: [{ visits: [{ shipmentLabel: label, isPickup: true }] }] });

test("check times an order and costs it", () => {
  const { status, stdout } = tourwright(["check", requestFile(), "-"], planOf("eggs"));
  expect([status, JSON.parse(stdout).response.metrics.totalCost]).toEqual([0, 9]);
});

test("check exits with 1 and names a broken rule", () => {
  const { status, stdout } = onTerminal(["check", requestFile(), "-"], planOf("anvil"));
  expect(status).toBe(1);
  expect(stdout).toContain('is 120 kg over its load limit of 10  vehicles[0].load_limits["kg"].max_load');
});

test("explain answers in JSON or in words", () => {
  const args = ["explain", requestFile(), "-"];
  expect(JSON.parse(tourwright(args, planOf("eggs")).stdout).explanations).toMatchObject([
    { verdict: "VERDICT_BLOCKED" },
  ]);
  expect(onTerminal(args, planOf("eggs")).stdout).toMatch(/^Shipment 1 anvil\n.* 124 kg over/);
});

test("only one file can be standard input", () => {
  expect(tourwright(["check", "-", "-"], "{}").status).toBe(2);
});

test("the summary says when traffic applied, and only then", () => {
  const request = JSON.parse(errand());
  const plain = onTerminal(["solve", "-"], JSON.stringify(request)).stdout;
  expect(plain).toMatch(/0:12:30.*Total cost 9.00.\S*\n$/s);
  request.model.tourwright = { traffic: { periods: [{ startTime: "1970-01-01T00:00:00Z", durationMultiple: 2 }] } };
  expect(onTerminal(["solve", "-"], JSON.stringify(request)).stdout).toMatch(
    /0:25:00.*Travel times include traffic, from the request's 1 period\./s,
  );
  const file = requestFile();
  writeFileSync(file, JSON.stringify(request));
  expect(onTerminal(["check", file, "-"], planOf("eggs")).stdout).toMatch(/0:25:00.*Travel times include traffic/s);
});

test("check reads a plan whose traffic does not fit, and says by how much", () => {
  const at = (seconds: number) => new Date(seconds * 1000).toISOString();
  const route = {
    hasTrafficInfeasibilities: true,
    vehicleStartTime: at(0),
    vehicleEndTime: at(750),
    visits: [{ isPickup: true, startTime: at(280) }],
    transitions: [
      { startTime: at(0), travelDuration: "400s", waitDuration: "-120s", totalDuration: "280s" },
      { startTime: at(280), travelDuration: "350s", waitDuration: "120s", totalDuration: "470s" },
    ],
  };
  const { stdout, stderr } = tourwright(["check", requestFile(), "-"], JSON.stringify({ routes: [route] }));
  const { response, violations } = JSON.parse(stdout);
  expect(response.routes[0].transitions[0].waitDuration).toBe("-120s");
  expect(violations).toMatchObject([{ message: expect.stringContaining("too early for the travel before it") }]);
  expect(stderr).toContain("warning: The plan marks 1 route with has_traffic_infeasibilities");
});
