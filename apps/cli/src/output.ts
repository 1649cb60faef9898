import { writeFile } from "node:fs/promises";
import { fileProblem, UsageError } from "./failure.js";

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
