// Problems, whole and simplified, on the straight road of `lineRequest`.

import { lineRequest, taskOf } from "@tourwright/testing";
import { compile } from "../compile/compile.js";
import { withUses } from "../rules/uses.js";
import { stagesOf } from "../simplify/stages.js";

export const many = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

export const problemFor = async (model) => withUses(compile(await taskOf(lineRequest(model))));

export const stagesFor = async (model) => stagesOf(await problemFor(model));
