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
