import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tourwright } from "./testing/run.js";

test("prints the package's version", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(tourwright(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("bad usage exits with 2 and no stack trace", () => {
  const { status, stderr } = tourwright(["--no-such-flag"]);
  expect(status).toBe(2);
  expect(stderr).toContain("--no-such-flag");
  expect(stderr).not.toMatch(/^\s+at /m);
});
