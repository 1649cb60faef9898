// Compiles the kernel from AssemblyScript to WebAssembly, in three builds:
// - fixed: every array has a fixed size and address, which is fastest;
// - sized: the host gives the sizes, for a job that does not fit the fixed build;
// - checked: sized, with bounds checks and an audit of each accepted step. Only the tests load it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { dispatchSource, entrySource, RULES } from "./dispatch.js";

const OUT = "src/kernel/gen";
/** 16 MB of arrays and four tables of legs, in pages of 64 kB. */
const FIXED_PAGES = (16 + 4 * 32) * 16 + 1;
const UNCHECKED = "--noAssert --uncheckedBehavior always --use abort=";
const OPTIONS = {
  fixed: `${UNCHECKED} --initialMemory ${FIXED_PAGES} --maximumMemory ${FIXED_PAGES}`,
  sized: UNCHECKED,
  checked: "--uncheckedBehavior never",
};

/** Turns the sizes into imports, and has the arrays laid out as the kernel starts. */
function sizedSource(source, path, isChecked) {
  const reserve = relative(dirname(path), "src/kernel/assembly/reserve");
  const rewritten = source
    .replace(/^export const (MOST_\w+): i32 = \d+;/gm, '@external("room", "$1") export declare const $1: i32;')
    .replace("IS_SIZED: bool = false", "IS_SIZED: bool = true")
    .replace("IS_CHECKED: bool = false", `IS_CHECKED: bool = ${isChecked}`)
    .replace("Neighbour = i16", "Neighbour = i32");
  if (!source.includes("memory.data(")) return rewritten;
  return `import { reserve } from "./${reserve}"; ${rewritten.replaceAll("memory.data(", "reserve(")}`;
}

/** `memory.data` wants a constant even in a branch that is not taken, and would really make room for it. */
function fixedSource(source) {
  return source.replace(/IS_SIZED \? memory\.data\([^)]*\) : /g, "");
}

async function compile(build) {
  let binary;
  const options = `-O3 --runtime stub --enable simd --debug --outFile kernel.wasm ${OPTIONS[build]}`;
  const { error } = await asc.main([`${OUT}/entry.ts`, ...options.split(" ")], {
    stderr: process.stderr,
    readFile: (name, base) => {
      const path = resolve(base, name);
      if (!path.endsWith(".ts") || !path.startsWith(resolve("src"))) return null;
      const source = readFileSync(path, "utf8");
      return build === "fixed" ? fixedSource(source) : sizedSource(source, path, build === "checked");
    },
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) process.exit(1);
  return inlined(binary, build === "fixed" ? 120 : 40);
}

/** Node 20 inlines nothing in WebAssembly, and the compiler's own limits suit a download more than a hot loop. */
function inlined(binary, largestInlined) {
  const module = binaryen.readBinary(binary);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(largestInlined);
  binaryen.setOneCallerInlineMaxSize(0);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  binaryen.setZeroFilledMemory(true);
  binaryen.setDebugInfo(true);
  module.setFeatures(
    binaryen.Features.SIMD128 |
      binaryen.Features.BulkMemory |
      binaryen.Features.BulkMemoryOpt |
      binaryen.Features.MutableGlobals |
      binaryen.Features.SignExt |
      binaryen.Features.NontrappingFPToInt,
  );
  module.optimize();
  return Buffer.from(module.emitBinary());
}

mkdirSync(OUT, { recursive: true });
writeFileSync(`${OUT}/rules.ts`, dispatchSource());
writeFileSync(`${OUT}/entry.ts`, entrySource());
// Base64 in a module is what every bundler can take.
const constants = {
  RULE_FOLDERS: RULES.map(({ name }) => name),
  FIXED_BUILD: (await compile("fixed")).toString("base64"),
  SIZED_BUILD: (await compile("sized")).toString("base64"),
};
const lines = Object.entries(constants).map(
  ([name, value]) =>
    `export const ${name}: ${Array.isArray(value) ? "string[]" : "string"} = ${JSON.stringify(value)};\n`,
);
writeFileSync(`${OUT}/binary.ts`, lines.join(""));
writeFileSync(`${OUT}/checked.wasm`, await compile("checked"));
