import { validate } from "@tourwright/validator";
import { expect, test } from "vitest";
import { forAll } from "./property.js";
import { randomRequest, recipes } from "./random-request.js";

test.each([{ tick: 60 }, { tick: 1, span: 12 }])("random requests are valid, with %o", (clock) =>
  forAll(recipes({ shipments: 8, vehicles: 3, ...clock }), 300, async (recipe) => {
    expect(validate(randomRequest(recipe)).errors.map((error) => error.errorMessage)).toEqual([]);
  }),
);
