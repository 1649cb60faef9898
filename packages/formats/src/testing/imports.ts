import { toJson } from "@bufbuild/protobuf";
import { OptimizeToursRequestSchema } from "@tourwright/proto";
import fc from "fast-check";
import { expect } from "vitest";
import { ReadError } from "../read-error.js";
import { readSolverFile, type SolverFileOptions } from "../solvers.js";

/** The request as plain JSON, with its model's fields at the top. */
export function imported(text: string, options?: SolverFileOptions) {
  const result = readSolverFile(text, options);
  if (!result) throw new Error("the format was not recognised");
  // biome-ignore lint/suspicious/noExplicitAny: the tests look into plain JSON
  const json: any = toJson(OptimizeToursRequestSchema, result.request);
  return { ...json, ...json.model, warnings: result.warnings, apart: result.keepDeliveriesAndReturnsApart };
}

/** Seeded edits of a good file must never throw anything but a ReadError. */
export function expectOnlyReadErrors(text: string) {
  const word = fc.constantFrom("", "0", "1", "7", "-1", "0.5", "99", "1e9", "x", "\n", "null", "[]", "{}");
  const words = text.split(/(\d+)/);
  const property = fc.property(fc.array(fc.tuple(fc.nat(words.length - 1), word), { maxLength: 3 }), (edits) => {
    try {
      readSolverFile(edits.reduce((parts, [at, put]) => parts.with(at, put), words).join(""));
    } catch (error) {
      expect(error).toBeInstanceOf(ReadError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
}
