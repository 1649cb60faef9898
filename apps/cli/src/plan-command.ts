import type { OptimizeToursRequest, OptimizeToursResponse } from "@tourwright/proto";
import type { RequestOptions } from "@tourwright/solver";
import type { Command } from "commander";
import { UsageError } from "./failure.js";
import { type Input, loadInput, loadResponse } from "./input.js";
import { checkWritable } from "./output.js";
import { addRequestFlags, type RequestFlags, withRequestOptions } from "./request-flags.js";

export interface PlanFlags extends RequestFlags {
  readonly output?: string;
}

/** A command that takes a request and a plan for it. */
export function addPlanCommand(program: Command, name: string): Command {
  const command = program
    .command(name)
    .argument("<request>", "a request or a bare model; - for standard input")
    .argument("<response>", "the plan, as a response; - for standard input")
    .option("-o, --output <file>", "write the result here, in the format that the extension names");
  return addRequestFlags(command);
}

export async function judgePlan<T>(
  [requestFile, responseFile]: [string, string],
  flags: PlanFlags,
  judge: (
    request: OptimizeToursRequest,
    plan: OptimizeToursResponse,
    options: RequestOptions,
    input: Input,
  ) => Promise<T>,
): Promise<T> {
  if (requestFile === "-" && responseFile === "-") throw new UsageError("only one file can be standard input");
  await checkWritable(flags.output);
  const input = await loadInput(requestFile, flags);
  const plan = await loadResponse(responseFile);
  return withRequestOptions(input, flags, (options) => judge(input.request, plan, options, input));
}
