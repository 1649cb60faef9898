import type { Rounding } from "./benchmarks/instance.js";
import { isLiLim, parseLiLim } from "./benchmarks/li-lim.js";
import { linesOf } from "./benchmarks/lines.js";
import { isSolomon, parseSolomon } from "./benchmarks/solomon.js";
import { benchmarkRequest } from "./benchmarks/to-request.js";
import { isVrplib, parseVrplib } from "./benchmarks/vrplib.js";
import type { Imported } from "./imported.js";
import { decodeText } from "./legacy-text.js";
import { parseVroom } from "./vroom/schema.js";
import { vroomRequest } from "./vroom/to-request.js";

export type { Imported, Rounding };

export interface SolverFileOptions {
  /** Overrides the convention by which a benchmark's distances are rounded. */
  readonly rounding?: Rounding;
}

const BENCHMARK_FORMATS = [
  { matches: isVrplib, parse: parseVrplib },
  { matches: isSolomon, parse: parseSolomon },
  { matches: isLiLim, parse: parseLiLim },
];

/**
 * Reads a VROOM, VRPLIB, Solomon or Li & Lim file, told apart by content. Gives undefined for any other file, and
 * throws a ReadError for a faulty one of these.
 */
export function readSolverFile(input: Uint8Array | string, options: SolverFileOptions = {}): Imported | undefined {
  const { text, legacy } = decodeText(input);
  if (/^\s*\{/.test(text)) {
    const problem = legacy ? undefined : parseVroom(text);
    return problem && vroomRequest(problem);
  }
  const opening = linesOf(text.slice(0, 4096));
  const instance = BENCHMARK_FORMATS.find(({ matches }) => matches(opening))?.parse(linesOf(text));
  return instance && benchmarkRequest({ ...instance, rounding: options.rounding ?? instance.rounding });
}
