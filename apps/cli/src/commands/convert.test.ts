import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, tourwright } from "../testing/run.js";

const REQUEST = {
  timeout: "1.500s",
  model: {
    shipments: [{ label: "Zoë", penaltyCost: 0, loadDemands: { kg: { amount: "9007199254740993" } } }],
    globalEndTime: "2025-03-01T08:00:00Z",
  },
};
const RESPONSE = { routes: [{ vehicleLabel: "van", routeCosts: { "model.vehicles.fixed_cost": 0.1 } }] };

test.each([
  ["request", REQUEST],
  ["response", RESPONSE],
])("a %s goes through every format and back without loss", (_, message) => {
  const folder = scratchFolder();
  const [text, binary] = [join(folder, "a.txtpb"), join(folder, "a.binpb")];
  expect(tourwright(["convert", "-", "-o", text], JSON.stringify(message)).status).toBe(0);
  expect(readFileSync(text, "utf8")).toMatch(/label: "/);
  expect(tourwright(["convert", text, "-o", binary]).status).toBe(0);
  expect(JSON.parse(tourwright(["convert", "-"], readFileSync(binary)).stdout)).toEqual(message);
});

test("--to names the format of standard output", () => {
  expect(tourwright(["convert", "-", "--to", "textproto"], '{"label": "a"}').stdout).toBe('label: "a"\n');
});

test("an extension that names no format is bad usage", () => {
  const output = join(scratchFolder(), "a.yaml");
  expect(tourwright(["convert", "-", "-o", output], "{}").status).toBe(2);
  expect(existsSync(output)).toBe(false);
});

test.each([
  ['{"routes": [{"vists": []}]}', 'nearest known name is "visits"'],
  ["globalEndTime { seconds: 1700000000000 }", "cannot be written as json"],
])("%s is refused with its cause", (text, cause) => {
  expect(tourwright(["convert", "-"], text)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
});
