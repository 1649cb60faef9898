import fc from "fast-check";
import { expect, test } from "vitest";
import { model, type Request, s, summary } from "../testing/requests.js";
import { periodMatrices, periods, TRAFFIC_ADVICE } from "../testing/traffic.js";

test.each<[string, Request]>([
  ["an empty field", model({ tourwright: {} })],
  ["a zone alone", model({ tourwright: { traffic: { timeZone: "Europe/Lisbon" } } })],
  ["multiples of 1", periods({ startTime: s(1200) }, { startTime: s(1300), durationMultiple: 1 })],
  [
    "the least and the greatest multiple",
    periods({ startTime: s(1200), durationMultiple: 0.001 }, { startTime: s(1201), durationMultiple: 1000 }),
  ],
  ["a period that began before the model", periods({ startTime: s(0), durationMultiple: 2 })],
  ["a matrix for the model's one", periodMatrices([""], [""])],
  ["one matrix for all vehicles", periodMatrices(["van", "bike"], [""])],
  ["matrices in another order than the model's", periodMatrices(["van", "bike"], ["bike", "van"])],
])("%s is in order, and refused only when strict", (_, request) => {
  expect(summary(request)).toEqual({ errors: [], warnings: [] });
  expect(summary(request, { strict: true })).toEqual({ errors: ["SHIPMENT_MODEL_ERROR tourwright"], warnings: [] });
});

test.each(TRAFFIC_ADVICE)("%s at %s", (code, path, request) => {
  expect(summary(request)).toEqual({ errors: [], warnings: [`${code} ${path}`] });
});

test("exactly the periods that begin no later than the one before are refused", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1000, max: 1010 }), { maxLength: 8 }), (starts) => {
      const { errors } = summary(periods(...starts.map((start) => ({ startTime: s(start) }))));
      const early = starts.flatMap((start, index) => (start <= starts[index - 1] ? index : []));
      expect(errors).toEqual(early.map((at) => `SHIPMENT_MODEL_ERROR tourwright.traffic.periods[${at}].start_time`));
    }),
    { seed: 25 },
  );
});
