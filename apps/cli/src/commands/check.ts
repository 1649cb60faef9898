import type { Command } from "commander";
import { EXIT_BAD_INPUT } from "../failure.js";
import { isForPeople, saveMessage, writeBytes } from "../output.js";
import { addPlanCommand, judgePlan, type PlanFlags } from "../plan-command.js";
import { printWarnings } from "../terminal/warnings.js";

export function register(program: Command): void {
  addPlanCommand(program, "check")
    .description("list the rules that a plan breaks, and recompute its costs")
    .action(check);
}

async function check(requestFile: string, responseFile: string, flags: PlanFlags): Promise<void> {
  const { evaluate } = await import("@tourwright/solver");
  const { EvaluateResponseSchema } = await import("@tourwright/proto/tourwright/v1/plan_pb");
  const result = await judgePlan([requestFile, responseFile], flags, evaluate);
  const forPeople = isForPeople(flags.output);
  if (flags.output || !forPeople) await saveMessage(EvaluateResponseSchema, result, flags.output);
  if (forPeople) await writeBytes((await import("../terminal/verdicts.js")).evaluationText(result));
  await printWarnings(result.response?.validationErrors ?? [], "warning");
  if (result.violations.length > 0) process.exitCode = EXIT_BAD_INPUT;
}
