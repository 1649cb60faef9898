import type { Command } from "commander";
import { EXIT_BAD_INPUT, InputError } from "../failure.js";
import { addImportFlags, type ImportFlags } from "../import-flags.js";
import { type Input, loadInput, readBytes } from "../input.js";
import { saveMessage, writeBytes } from "../output.js";
import { validateRequest } from "../request-flags.js";
import { addAddressFlag } from "../travel-flags.js";

interface ValidateFlags extends ImportFlags {
  readonly strict?: boolean;
  readonly places?: string;
}

export function register(program: Command): void {
  const command = program
    .command("validate")
    .description("find the errors and likely mistakes in a request, without solving it")
    .argument("<file>", "a request, a model, or a CSV, .xlsx, VROOM or benchmark file; - for standard input")
    .option("--strict", "also refuse what Google's service refuses though its meaning is plain")
    .option("--places <file>", "a JSON file with the coordinates of each placeId");
  addAddressFlag(addImportFlags(command)).action(run);
}

async function run(file: string, flags: ValidateFlags): Promise<void> {
  const [{ create }, { OptimizeToursResponseSchema: schema }, { finding }, { capped }] = await Promise.all([
    import("@bufbuild/protobuf"),
    import("@tourwright/proto"),
    import("@tourwright/proto/internal"),
    import("@tourwright/validator/internal"),
  ]);
  const piped = !process.stdout.isTTY;
  let input: Input;
  try {
    input = await loadInput(file, flags);
  } catch (error) {
    // A script gets a response also for a file that cannot be read.
    if (piped && error instanceof InputError) {
      await saveMessage(schema, create(schema, { validationErrors: [finding("UNSPECIFIED", error.message)] }));
    }
    throw error;
  }
  const { request } = input;
  const { errors, warnings } = await validateRequest(request, flags);
  if (errors.length > 0) process.exitCode = EXIT_BAD_INPUT;

  const { listFindings } = await import("../terminal/findings.js");
  const bytes = await readBytes(file);
  if (!piped) return writeBytes(listFindings({ errors, warnings }, file, bytes, process.stdout));
  if (errors.length > 0) process.stderr.write(listFindings({ errors, warnings: [] }, file, bytes, process.stderr));
  const validationErrors = capped(request, [...errors, ...warnings]);
  await saveMessage(schema, create(schema, { requestLabel: request.label, validationErrors }));
}
