import { delivery, lineRequest } from "@tourwright/testing";
import { afterEach, expect, test, vi } from "vitest";
import { answerDeadline, firstPlanDeadline, searchDeadline } from "./time-budget.js";

afterEach(() => vi.useRealTimers());

test("the answer is due at the first of the timeout and the deadline", () => {
  const request = lineRequest({}, { timeout: "2.5s" });
  expect(answerDeadline(request, { startedAt: 100 })).toBe(2600);
  expect(answerDeadline(request, { startedAt: 100, deadline: 900 })).toBe(900);
});

test("with no timeout, only a search that uses all its time gets a default one", () => {
  const thorough = lineRequest({}, { searchMode: "CONSUME_ALL_AVAILABLE_TIME" });
  expect(answerDeadline(thorough, { startedAt: 0 })).toBe(30_000);
  expect(answerDeadline(thorough, { startedAt: 0, iterations: 5 })).toBe(Infinity);
  expect(answerDeadline(lineRequest({}), { startedAt: 0 })).toBe(Infinity);
});

test("the time kept for the answer grows with the model, and its margin takes at most half of what is left", () => {
  vi.useFakeTimers({ now: 0 });
  const [small, large] = [1, 5000].map((length) =>
    lineRequest({ shipments: Array.from({ length }, () => delivery(1)) }),
  );
  expect(searchDeadline(small, 10_000, 0)).toBeLessThan(10_000);
  expect(searchDeadline(large, 10_000, 0)).toBeLessThan(searchDeadline(small, 10_000, 0));
  expect(searchDeadline(small, 60, 0)).toBeCloseTo(30, 0);
});

test("a first plan may run longer than the search, and the longer the less it serves", () => {
  vi.useFakeTimers({ now: 0 });
  const request = lineRequest({ shipments: Array.from({ length: 5000 }, () => delivery(1)) });
  const dueFor = firstPlanDeadline(request, 10_000, 0);
  expect(dueFor(1)).toBeGreaterThan(searchDeadline(request, 10_000, 0));
  expect(dueFor(0.5)).toBeGreaterThan(dueFor(1));
  expect(dueFor(0)).toBeLessThan(10_000);
});
