import { access, constants, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { DescMessage, MessageShape } from "@bufbuild/protobuf";
import { fileProblem, UsageError } from "./failure.js";

/** Whether standard output is a terminal, and `-o -` has not claimed it for the message itself. */
export function isForPeople(output: string | undefined): boolean {
  return process.stdout.isTTY && output !== "-";
}

/** Fails now rather than after a long search. */
export async function checkWritable(file: string = "-"): Promise<void> {
  if (file === "-") return;
  try {
    await access(file, constants.W_OK).catch((error: NodeJS.ErrnoException) =>
      error.code === "ENOENT" ? access(dirname(file), constants.W_OK) : Promise.reject(error),
    );
  } catch (error) {
    throw new UsageError(`cannot write ${file}: ${fileProblem(error)}`);
  }
}

/** Writes a message in the format that the file's extension names, or as JSON to standard output. */
export async function saveMessage<D extends DescMessage>(
  schema: D,
  message: MessageShape<D>,
  file: string = "-",
): Promise<void> {
  const { formatOfFileName, writeMessage } = await import("@tourwright/formats");
  await writeBytes(writeMessage(schema, message, formatOfFileName(file) ?? "json"), file);
}

/** Writes to a file, or to standard output when there is none or it is `-`. */
export async function writeBytes(content: Uint8Array | string, file: string = "-"): Promise<void> {
  try {
    await (file === "-" ? writeStdout(content) : writeFile(file, content));
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw new UsageError(`cannot write ${file}: ${fileProblem(error)}`);
  }
}

function writeStdout(content: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.once("error", reject);
    process.stdout.write(content, (error) => (error ? reject(error) : resolve()));
  });
}
