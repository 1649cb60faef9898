import { expect, test } from "vitest";
import { answerDue } from "./time-budget.js";

test.each([
  [100, 50],
  [10_000, 8900],
  [60_000, 58_000],
  [9_000_000, 3_600_000],
  [undefined, 3_600_000],
])("with a deadline at %s ms, the answer is due at %i ms", (deadline, due) => {
  expect(answerDue(0, deadline, 3600)).toBe(due);
});
