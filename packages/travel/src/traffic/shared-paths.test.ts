import { expect, test } from "vitest";
import { sharedPaths } from "./shared-paths.js";

const period = (multiple, motorway, speeds) => ({ multiple, multipleByClass: { motorway }, speeds });

test("periods share paths with those whose classes stand most alike, and never across files of speeds", () => {
  const periods = [period(1, 4), period(1, 1.1), period(2, 8), period(1, 1.2), period(1, 0.3), period(1, 4, "file")];
  const byPeriod = sharedPaths(periods);
  const paths = periods.map((each) => byPeriod.get(each));
  expect(paths.map((each) => paths.indexOf(each))).toEqual([0, 1, 0, 1, 4, 5]);
  expect(paths[1].multipleByClass.motorway).toBeCloseTo(Math.sqrt(1.1 * 1.2));
  expect(paths[5]).toBe(periods[5]);
});
