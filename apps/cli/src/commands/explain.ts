import type { Command } from "commander";
import { isForPeople, saveMessage, writeBytes } from "../output.js";
import { addPlanCommand, judgePlan, type PlanFlags } from "../plan-command.js";

export function register(program: Command): void {
  addPlanCommand(program, "explain").description("say why a plan skips the shipments that it skips").action(run);
}

async function run(requestFile: string, responseFile: string, flags: PlanFlags): Promise<void> {
  const { explain } = await import("@tourwright/solver");
  const { ExplainResponseSchema } = await import("@tourwright/proto/tourwright/v1/plan_pb");
  const result = await judgePlan([requestFile, responseFile], flags, explain);
  const forPeople = isForPeople(flags.output);
  if (flags.output || !forPeople) await saveMessage(ExplainResponseSchema, result, flags.output);
  if (forPeople) await writeBytes((await import("../terminal/verdicts.js")).explanationText(result));
}
