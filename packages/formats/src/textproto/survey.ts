import type { DescField, DescMessage } from "@bufbuild/protobuf";
import { fromText } from "@bufbuild/protobuf/txtpb";
import { UriSchema } from "@tourwright/proto";
import { fieldsOf, unknownField } from "../field-names.js";
import { excerpt } from "../read-error.js";
import { clash, type Trail } from "../trail.js";
import { Tokens } from "./tokens.js";

/**
 * Walks the fields of a textproto to supply what `fromText` lacks: camelCase names, positions and limits.
 *
 * Gives the text with every name in snake_case. With `tryValues`, it also has `fromText` read each value alone,
 * which is slow, but finds the one at fault.
 */
export function survey(schema: DescMessage, text: string, trail: Trail, tryValues: boolean): string {
  const walk = new Survey(new Tokens(text, trail), trail, tryValues);
  walk.fields(schema, "");
  return walk.renamedText();
}

class Survey {
  private readonly pieces: string[] = [];
  private copied = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly trail: Trail,
    private readonly tryValues: boolean,
  ) {}

  renamedText(): string {
    return [...this.pieces, this.tokens.text.slice(this.copied)].join("");
  }

  fields(schema: DescMessage, closing: string): void {
    const { tokens, trail } = this;
    const counts = new Map<DescField, number>();
    this.members(closing, (name, start) => {
      const field = fieldsOf(schema).get(name) ?? trail.fail(unknownField(name, schema), start, name);
      if (name !== field.name) {
        this.pieces.push(tokens.text.slice(this.copied, start), field.name);
        this.copied = tokens.offset;
      }
      const repeated = field.fieldKind === "list" || field.fieldKind === "map";
      for (const earlier of repeated ? [] : counts.keys()) {
        const problem = clash(field, earlier);
        if (problem) trail.fail(problem, start, name);
      }
      const item = (offset: number): void => {
        const index = counts.get(field) ?? 0;
        counts.set(field, index + 1);
        trail.enter(field, name, field.fieldKind === "list" ? index : undefined, offset);
        trail.count(field, 1, offset);
        if (field.fieldKind === "map") this.entry(field);
        else this.value(field);
        trail.leave();
      };
      this.colon(field.message !== undefined || field.fieldKind === "map", name);
      if (!repeated || !tokens.take("[")) item(start);
      else if (!tokens.take("]")) {
        do {
          tokens.peek();
          item(tokens.offset);
        } while (tokens.take(","));
        if (!tokens.take("]")) tokens.unexpected('"," or "]"');
      }
    });
  }

  private members(closing: string, member: (name: string, start: number) => void): void {
    const { tokens } = this;
    while (tokens.peek() !== closing) {
      const start = tokens.offset;
      member(tokens.name() ?? tokens.unexpected(closing ? `a field name or "${closing}"` : "a field name"), start);
      if (!tokens.take(",")) tokens.take(";");
    }
    tokens.take(closing);
  }

  private colon(optional: boolean, name: string): void {
    if (!this.tokens.take(":") && !optional) this.tokens.unexpected(`":" after ${name}`);
  }

  /** Opens a message, and gives the character that closes it. */
  private open(example: string): string {
    if (this.tokens.take("{")) return "}";
    return this.tokens.take("<") ? ">" : this.tokens.unexpected(example);
  }

  private entry(field: DescField): void {
    const { tokens, trail } = this;
    const given: string[] = [];
    this.members(this.open('an entry such as { key: "name" value { } }'), (name, start) => {
      if (name !== "key" && name !== "value") trail.fail('an entry of a map has only "key" and "value"', start, name);
      if (given.includes(name)) trail.fail("this field is given twice: keep one", start, name);
      given.push(name);
      this.colon(name === "value" && field.message !== undefined, name);
      if (name === "value") return this.value(field);
      tokens.peek();
      const keyStart = tokens.offset;
      const key = tokens.scalar();
      if (this.tryValues) this.tryValue(field, `{ key: ${key} }`, key, keyStart);
      trail.setKey(keyOf(key));
    });
  }

  private value(field: DescField): void {
    if (field.message) {
      const isTime = fieldsOf(field.message).has("nanos");
      this.fields(field.message, this.open(isTime ? "a time such as { seconds: 300 }" : "a message in { }"));
      return;
    }
    this.tokens.peek();
    const start = this.tokens.offset;
    const value = this.tokens.scalar();
    if (this.tryValues) this.tryValue(field, field.fieldKind === "map" ? `{ value: ${value} }` : value, value, start);
  }

  private tryValue(field: DescField, source: string, written: string, start: number): void {
    try {
      fromText(field.parent, `${field.name}: ${source}`);
    } catch (error) {
      const reason = field.enum
        ? `use one of ${field.enum.values.map((value) => value.name).join(", ")}`
        : excerpt((error as Error).message.replace(/^cannot decode .*? from text format: /, ""));
      this.trail.fail(`cannot read ${excerpt(written)}: ${reason}`, start);
    }
  }
}

function keyOf(written: string): string {
  if (/^"[^"\\]*"$/.test(written)) return written.slice(1, -1);
  try {
    // Any message with a string field will do to undo the escapes.
    return fromText(UriSchema, `uri: ${written}`).uri;
  } catch {
    return written;
  }
}
