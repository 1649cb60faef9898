import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

test("the library call plans a route and explains the order that does not fit", async () => {
  const example = fileURLToPath(new URL("../dist/library-call.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [example]);
  expect(stdout).toMatch(/^van: De Pijp, Plantage, Jordaan\nSloterdijk is skipped\. .* 120 kg over/);
});
