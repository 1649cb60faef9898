// Writes the kernel's calls to the rules, from the hooks that each rule's kernel.ts exports.
import { readdirSync, readFileSync } from "node:fs";

/**
 * Each hook's parameters and result. The core calls `<hook>ByRules` with the bits of the rules to ask before these.
 * `RULES_THAT_<HOOK>` has the bits of those that have the hook. docs/architecture.md says when each is called.
 */
const HOOKS = {
  narrow: { parameters: ["stop", "route"], result: "void" },
  constrain: { parameters: ["route"], result: "void" },
  tighten: { parameters: ["route"], result: "void" },
  price: { parameters: ["route"], result: "f64" },
  admits: { parameters: ["route", "visit"], result: "all" },
  estimate: { parameters: ["ofRoute", "route"], result: "f32", passes: (bit) => `route, (ofRoute & ${bit}) !== 0` },
  onVehicle: { parameters: ["route", "vehicle"], result: "f64" },
  timed: { parameters: ["route", "start", "end"], result: "void" },
  widen: { parameters: [], result: "void" },
  stake: { parameters: ["shipment"], result: "f64" },
  prune: { parameters: [], result: "void" },
  settle: { parameters: [], result: "void" },
  undone: { parameters: [], result: "void" },
};

const RESULTS = {
  void: { type: "void", begin: "", add: "", end: "" },
  f32: { type: "f32", begin: "let sum: f32 = 0;", add: "sum += ", end: "return sum;" },
  f64: { type: "f64", begin: "let sum: f64 = 0;", add: "sum += ", end: "return sum;" },
  all: { type: "bool", begin: "let all = 1;", add: "all &= <i32>", end: "return all !== 0;" },
};

/** In the order of their bits. */
export const RULES = readdirSync("src/rules", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .sort()
  .map((name, at) => ({ name, at, source: readFileSync(`src/rules/${name}/kernel.ts`, "utf8") }));

export function dispatchSource() {
  const imports = RULES.map(({ name, at }) => `import * as rule${at} from "../../rules/${name}/kernel";`);
  const functions = Object.entries(HOOKS).map(([hook, { parameters, result, passes }]) => {
    const { type, begin, add, end } = RESULTS[result];
    const rules = RULES.filter(({ source }) => source.includes(`export function ${hook}(`));
    const bits = `export const RULES_THAT_${hook.toUpperCase()}: i32 = ${rules.reduce((sum, { at }) => sum | (1 << at), 0)};`;
    const calls = rules.map(
      ({ at }) => `if (mask & ${1 << at}) ${add}rule${at}.${hook}(${passes?.(1 << at) ?? parameters});`,
    );
    const signature = ["mask", ...parameters].map((name) => `${name}: i32`);
    return [bits, `export function ${hook}ByRules(${signature}): ${type} {`, begin, ...calls, end, "}"].join("\n");
  });
  return [...imports, ...functions].join("\n");
}

/** The kernel's entry: what the core shows the host, and each rule's columns and sizes. */
export function entrySource() {
  const ofRules = RULES.map(({ name, source }) => {
    const names = [...source.matchAll(/^export (?:const|let) (\w+)/gm)].map((match) => match[1]);
    return `export { ${names} } from "../../rules/${name}/kernel";`;
  });
  return ['export * from "../assembly/index";', ...ofRules].join("\n");
}
