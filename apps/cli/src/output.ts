import { writeFile } from "node:fs/promises";
import type { DescMessage, MessageShape } from "@bufbuild/protobuf";
import { fileProblem, UsageError } from "./failure.js";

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
