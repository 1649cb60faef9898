import { create, type DescField, type DescMessage, type Message } from "@bufbuild/protobuf";
import { fieldsOf } from "../field-names.js";
import { type Fields, setEntry, setField } from "../message-fields.js";
import { Translation } from "../older-fields.js";
import { excerpt, type ReadError } from "../read-error.js";
import { isRow } from "../row-fields.js";
import { clash, Trail } from "../trail.js";
import type { LiftedRows } from "./lifted-rows.js";
import { keyOf, reasonOf, scalarOf } from "./scalars.js";
import { Tokens } from "./tokens.js";

export function firstTextprotoName(text: string): string | undefined {
  return new Tokens(text, new Trail(text)).name();
}

/**
 * Reads the fields in one pass, with what `fromText` lacks: camelCase names, positions and limits.
 *
 * `lifted` fills the matrix rows that were emptied in the text.
 */
export function readTextproto(schema: DescMessage, text: string, trail: Trail, lifted: LiftedRows = []): Message {
  const reader = new TextprotoReader(new Tokens(text, trail), trail, lifted);
  const message = reader.message(schema, "");
  if (reader.badValue) throw reader.badValue;
  return message;
}

class TextprotoReader {
  /** The first. It is held back, since a fault in the syntax further on may be its cause. */
  badValue: ReadError | undefined;
  private rowCount = 0;
  private readonly translation: Translation;

  constructor(
    private readonly tokens: Tokens,
    private readonly trail: Trail,
    private readonly lifted: LiftedRows,
  ) {
    this.translation = new Translation(trail);
  }

  message(schema: DescMessage, closing: string): Message {
    const { tokens, trail } = this;
    const message = create(schema);
    const fields = fieldsOf(schema);
    const given: DescField[] = [];
    let older: Message | undefined;
    for (; tokens.peek() !== closing; this.skipSeparator()) {
      const start = tokens.offset;
      const name = this.name(closing);
      const field = fields.get(name) ?? this.translation.field(schema, name, start);
      if (field.parent !== schema) older ??= create(field.parent);
      const owner = field.parent === schema ? message : (older as Message);
      const repeated = field.fieldKind === "list" || field.fieldKind === "map";
      if (!repeated) {
        for (const earlier of given) {
          const problem = clash(field, earlier);
          if (problem) trail.fail(problem, start, name);
        }
        given.push(field);
      }
      this.colon(field.message !== undefined || field.fieldKind === "map", name);
      if (!repeated || !tokens.take("[")) this.item(owner, field, name, start);
      else if (!tokens.take("]")) {
        do {
          tokens.peek();
          this.item(owner, field, name, tokens.offset);
        } while (tokens.take(","));
        if (!tokens.take("]")) tokens.unexpected('"," or "]"');
      }
    }
    // A value that could not be read is not of its type.
    if (!this.badValue) this.translation.finish(schema, message, older, tokens.offset);
    tokens.take(closing);
    return message;
  }

  private item(message: Fields, field: DescField, name: string, start: number): void {
    const { trail } = this;
    const list = field.fieldKind === "list" ? (message[field.localName] as unknown[]) : undefined;
    trail.enter(field, name, list?.length, start);
    trail.count(field, 1, start);
    if (field.fieldKind === "map") this.entry(message[field.localName] as Fields, field);
    else {
      const value = isRow(field.message) ? this.row(field, field.message, start) : this.value(field);
      if (!list) setField(message, field, value);
      // A first push would reserve room for 17 items, and most lists have one.
      else if (list.length === 0) message[field.localName] = [value];
      else list.push(value);
    }
    trail.leave();
  }

  private row(field: DescField, schema: DescMessage, start: number): unknown {
    const cells = this.lifted[this.rowCount++]?.cells;
    const row = this.value(field) as Message;
    if (!cells) return row;
    this.trail.count(schema.field.durations, cells.durations.length, start);
    this.trail.count(schema.field.meters, cells.meters.length, start);
    return Object.assign(row, cells);
  }

  private entry(map: Fields, field: DescField): void {
    const { tokens, trail } = this;
    const closing = this.open('an entry such as { key: "name" value { } }');
    const given: string[] = [];
    let key = "";
    let value: unknown;
    for (; tokens.peek() !== closing; this.skipSeparator()) {
      const start = tokens.offset;
      const name = this.name(closing);
      if (name !== "key" && name !== "value") trail.fail('an entry of a map has only "key" and "value"', start, name);
      if (given.includes(name)) trail.fail("this field is given twice: keep one", start, name);
      given.push(name);
      this.colon(name === "value" && field.message !== undefined, name);
      if (name === "value") value = this.value(field);
      else {
        key = this.scalar(field, true) as string;
        trail.setKey(key);
      }
    }
    tokens.take(closing);
    // The API's maps hold messages or doubles.
    setEntry(map, key, value ?? (field.message ? create(field.message) : 0));
  }

  private value(field: DescField): unknown {
    if (!field.message) return this.scalar(field, false);
    const isTime = fieldsOf(field.message).has("nanos");
    return this.message(field.message, this.open(isTime ? "a time such as { seconds: 300 }" : "a message in { }"));
  }

  private scalar(field: DescField, isKey: boolean): unknown {
    this.tokens.peek();
    const start = this.tokens.offset;
    const written = this.tokens.scalar();
    // Past a bad value only the paths matter, and a text that is wrong everywhere would be slow to try.
    if (this.badValue && !isKey) return written;
    try {
      return isKey ? keyOf(written) : scalarOf(field, written);
    } catch (error) {
      this.badValue ??= this.trail.error(`cannot read ${excerpt(written)}: ${reasonOf(field, error as Error)}`, start);
      return written;
    }
  }

  private name(closing: string): string {
    return this.tokens.name() ?? this.tokens.unexpected(closing ? `a field name or "${closing}"` : "a field name");
  }

  private colon(optional: boolean, name: string): void {
    if (!this.tokens.take(":") && !optional) this.tokens.unexpected(`":" after ${name}`);
  }

  private skipSeparator(): void {
    if (!this.tokens.take(",")) this.tokens.take(";");
  }

  /** Opens a message, and gives the character that closes it. */
  private open(example: string): string {
    if (this.tokens.take("{")) return "}";
    return this.tokens.take("<") ? ">" : this.tokens.unexpected(example);
  }
}
