import { expect, test } from "vitest";
import { RULE_FOLDERS } from "../kernel/gen/binary.js";
import { RULES } from "./rules.js";

test("each rule's folder is registered once, under its own name", () => {
  expect(RULES.map(({ name }) => name).sort()).toEqual(RULE_FOLDERS);
});
