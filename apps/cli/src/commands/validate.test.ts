import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { onTerminal, scratchFolder, tourwright } from "../testing/run.js";

const FAULTY_JSON = `{
  "vehicles": [{}],
  "shipments": [
    {"penaltyCost": -1}
  ]
}`;

const FAULTY_TEXTPROTO = `# Two faults.
vehicles {}
shipments {
     penaltyCost: -1
}`;

const FRACTION = 'label: "day" model { vehicles { routeDurationLimit { maxDuration { seconds: 1 nanos: 5 } } } }';

test("piped, it prints a response with every error, and exits with 1", () => {
  const { status, stdout, stderr } = tourwright(["validate", "-"], FAULTY_JSON);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).validationErrors).toMatchObject([
    { code: 4005, displayName: "SHIPMENT_NO_PICKUP_NO_DELIVERY", fields: [{ name: "shipments", index: 0 }] },
    { code: 4006, offendingValues: "-1" },
  ]);
  expect(stderr).toContain("stdin:4:6: error");
});

test.each([
  ["JSON", FAULTY_JSON, "4:5"],
  ["textproto", FAULTY_TEXTPROTO, "3:1"],
])("on a terminal, findings in %s show their line and column", (_, text, shipmentPlace) => {
  const { status, stdout } = onTerminal(["validate", "-"], text);
  expect(status).toBe(1);
  expect(stdout).toContain(`stdin:${shipmentPlace}: error: shipments[0]\n  Add a pickup`);
  expect(stdout).toContain("stdin:4:6: error: shipments[0].penalty_cost (-1)");
  expect(stdout).toContain("2 errors, 0 warnings.");
});

test("a valid request says so", () => {
  expect(onTerminal(["validate", "-"], "vehicles {}")).toMatchObject({ status: 0, stdout: "stdin is valid.\n" });
});

test("--strict turns a tolerated fault into an error", () => {
  const { status, stdout } = tourwright(["validate", "-"], FRACTION);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ requestLabel: "day", validationErrors: [{ code: 3800 }] });
  expect(tourwright(["validate", "--strict", "-"], FRACTION).status).toBe(1);
});

test("a file that cannot be read still gives a response", () => {
  const { status, stdout, stderr } = tourwright(["validate", "-"], '{"modle": {}}');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).validationErrors).toMatchObject([{ displayName: "UNSPECIFIED" }]);
  expect(stderr).toMatch(/^error: stdin:1:2: .*"model"\n$/);
});

test("a placeId needs --places", () => {
  const request = 'vehicles { startWaypoint { placeId: "depot" } }';
  const places = join(scratchFolder(), "places.json");
  writeFileSync(places, JSON.stringify({ depot: { latitude: 48.8, longitude: 2.3 } }));
  expect(tourwright(["validate", "-"], request)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("place_id"),
  });
  expect(tourwright(["validate", "--places", places, "-"], request).status).toBe(0);
});
