// Simplified problems on the straight road of `lineRequest`.

import { lineRequest, taskOf } from "@tourwright/testing";
import { compile } from "../compile/compile.js";
import { withUses } from "../rules/uses.js";
import { stagesOf } from "../simplify/stages.js";

export const many = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

export async function stagesFor(model) {
  return stagesOf(withUses(compile(await taskOf(lineRequest(model)))));
}
