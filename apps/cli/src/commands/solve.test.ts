import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { errand } from "../testing/errand.js";
import { AS_ON_A_TERMINAL, BIN, onTerminal, scratchFolder, tourwright } from "../testing/run.js";

test("piped, it prints the response and nothing else", () => {
  const { status, stdout, stderr } = tourwright(["solve", "-"], errand());
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject({
    skippedShipments: [{ index: 1, label: "anvil" }],
    metrics: { totalCost: 9, aggregatedRouteMetrics: { travelDuration: "750s" } },
  });
});

test("-o writes the format of its extension", () => {
  const file = join(scratchFolder(), "plan.txtpb");
  expect(tourwright(["solve", "-", "-o", file, "--timeout", "1s", "--threads", "1"], errand())).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(readFileSync(file, "utf8")).toContain('vehicle_label: "van"');
});

test("on a terminal it shows progress, then tables in which labels are only text", () => {
  const { stdout, stderr } = onTerminal(["solve", "-"], errand().replace('"van"', '"van\\u001b[2J"'));
  expect(stderr).toContain("best cost 9.00");
  expect(stdout).toMatch(/van \[2J .* 0:12:30 .* 9\.0 .* 40% .* 9\.00/);
  expect(stdout).toMatch(/anvil .* mandatory .* demand exceeds vehicle capacity \(kg\)/);
  expect(stdout).toContain("1 shipment on 1 of 1 vehicle, 1 skipped. Total cost 9.00.");
});

test("its table is in the chosen zone, and says why each shipment is skipped", () => {
  const request = JSON.parse(errand());
  const [first] = request.model.shipments;
  request.model.shipments = [
    first,
    { ...first, label: "gift", penaltyCost: 0.5, pickups: [{ ...first.pickups[0], cost: 3 }] },
  ];
  const { stdout } = onTerminal(["solve", "-", "--timezone", "Asia/Tokyo"], JSON.stringify(request));
  expect(stdout).toMatch(/van .* 09:00 .*Times are in Asia\/Tokyo/s);
  expect(stdout).toMatch(/gift .* Serving it on "van" would cost 3 against/);
});

test("Ctrl-C gives the best plan so far", async () => {
  const child = spawn(process.execPath, [
    ...AS_ON_A_TERMINAL,
    BIN,
    "solve",
    "-",
    "-o",
    "-",
    "--timeout",
    "1h",
    "--threads",
    "1",
  ]);
  child.stdin.end(errand());
  await once(child.stderr, "data");
  child.kill("SIGINT");
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  expect([status, JSON.parse(output).metrics.totalCost]).toEqual([0, 9]);
});

test.each([
  [1, ["-"], "{", "stdin"],
  [1, ["-"], '{"model": {"shipments": [{}]}}', "shipments[0]"],
  [1, ["-"], '{"model": {"shipments": [{}]}, "solvingMode": "VALIDATE_ONLY"}', "shipments[0]"],
  [
    1,
    ["-"],
    'solving_mode: VALIDATE_ONLY model { vehicles { start_waypoint { place_id: "x" } } }',
    "start_waypoint.place_id",
  ],
  [2, [], "", "missing required argument"],
  [2, ["no-such-file.json"], "", "cannot read no-such-file.json: no such file"],
  [2, ["-", "-o", "no-such-folder/plan.json"], "{}", "cannot write"],
  [2, ["-", "--timeout", "soon"], "{}", "such as 30"],
  [2, ["-", "--threads", "0"], "{}", "from 1 to"],
])("exits with %i for %j on %j", (code, args, input, message) => {
  const { status, stderr } = tourwright(["solve", ...args], input);
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
