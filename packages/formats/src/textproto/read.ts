import type { DescMessage, Message } from "@bufbuild/protobuf";
import { fromText } from "@bufbuild/protobuf/txtpb";
import { ReadError } from "../read-error.js";
import { Trail } from "../trail.js";
import { survey } from "./survey.js";
import { Tokens } from "./tokens.js";

export function firstTextprotoName(text: string): string | undefined {
  return new Tokens(text, new Trail(text)).name();
}

export function readTextproto(schema: DescMessage, text: string): Message {
  const renamed = survey(schema, text, new Trail(text), false);
  try {
    return fromText(schema, renamed);
  } catch (error) {
    // `fromText` does not say where it stopped, so look for the place.
    survey(schema, text, new Trail(text), true);
    throw new ReadError((error as Error).message);
  }
}
