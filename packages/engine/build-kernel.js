// Compiles the kernel from AssemblyScript to WebAssembly, and wraps it in a module that every bundler can take.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

/** 8 MB of arrays and three tables of legs, in pages of 64 kB. */
const PAGES = (8 + 3 * 32) * 16 + 1;
const options = `-O3 --runtime stub --noAssert --uncheckedBehavior always --use abort= --enable simd --initialMemory ${PAGES} --maximumMemory ${PAGES} --debug`;

let binary;
const { error } = await asc.main(["src/kernel/assembly/index.ts", "--outFile", "kernel.wasm", ...options.split(" ")], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) process.exit(1);

// Node 20 inlines nothing in WebAssembly, and the compiler's own limits suit a download more than a hot loop.
const module = binaryen.readBinary(binary);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setAlwaysInlineMaxSize(120);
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

mkdirSync("src/kernel/gen", { recursive: true });
const base64 = Buffer.from(module.emitBinary()).toString("base64");
writeFileSync("src/kernel/gen/binary.ts", `export const BINARY: string = "${base64}";\n`);
