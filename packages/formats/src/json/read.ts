import { create, type DescField, type DescMessage, type Message } from "@bufbuild/protobuf";
import { fieldsOf } from "../field-names.js";
import { type Fields, setEntry, setField } from "../message-fields.js";
import { Translation } from "../older-fields.js";
import { excerpt } from "../read-error.js";
import { isRowDurations, isRowMeters } from "../row-fields.js";
import { clash, type Element, type Trail } from "../trail.js";
import { MatrixRowReader } from "./matrix-row.js";
import { readEnum, readScalar } from "./scalars.js";
import { CLOSE_LIST, CLOSE_OBJECT, OPEN_LIST, OPEN_OBJECT, Scanner } from "./scanner.js";
import { readDurationText, readTimestampText } from "./times.js";

export function firstJsonName(text: string): string | undefined {
  return /^\s*\{\s*"(\w{1,80})"/.exec(text)?.[1];
}

/** Reads proto3 JSON and its dialects in one pass, straight into messages. */
export function readJson(schema: DescMessage, text: string, trail: Trail): Message {
  const scanner = new Scanner(text, trail);
  const message = new JsonReader(scanner, trail).message(schema);
  if (scanner.peek() >= 0) scanner.unexpected("the end of the input");
  return message;
}

class JsonReader {
  private readonly rows: MatrixRowReader;
  private readonly translation: Translation;
  /** The fields given so far in each open object, innermost last. */
  private readonly given: DescField[] = [];
  private givenCount = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly trail: Trail,
  ) {
    this.rows = new MatrixRowReader(scanner);
    this.translation = new Translation(trail);
  }

  message(schema: DescMessage): Message {
    const { scanner, trail, given } = this;
    // As objects, times are read like any other message: {"seconds": "300"}.
    if (scanner.peek() !== OPEN_OBJECT) {
      if (schema.typeName === "google.protobuf.Duration") return readDurationText(scanner);
      if (schema.typeName === "google.protobuf.Timestamp") return readTimestampText(scanner);
    }
    const message = create(schema);
    if (!scanner.open(OPEN_OBJECT, CLOSE_OBJECT, "an object in { }")) return message;
    const fields = fieldsOf(schema);
    const firstGiven = this.givenCount;
    let older: Message | undefined;
    do {
      scanner.peek();
      const start = scanner.offset;
      const name = scanner.key();
      // Google's Python client writes `type_`, `min_` and `max_`.
      const field =
        fields.get(name) ?? fields.get(name.replace(/_$/, "")) ?? this.translation.field(schema, name, start);
      if (scanner.takeWord("null")) {
        if (schema.typeName === "google.type.LatLng") trail.warn(`a null ${field.name} is read as 0`, start, name);
        continue;
      }
      for (let index = firstGiven; index < this.givenCount; index++) {
        const problem = clash(field, given[index]);
        if (problem) trail.fail(problem, start, name);
      }
      given[this.givenCount++] = field;
      if (field.parent !== schema) older ??= create(field.parent);
      this.field((field.parent === schema ? message : older) as unknown as Fields, field, name, start);
    } while (scanner.more(CLOSE_OBJECT));
    this.givenCount = firstGiven;
    this.translation.finish(schema, message, older, scanner.offset);
    return message;
  }

  private field(message: Fields, field: DescField, name: string, start: number): void {
    const { scanner, trail } = this;
    if (field.fieldKind !== "list" && field.fieldKind !== "map") {
      setField(message, field, this.value(field, name, undefined, start));
      return;
    }
    trail.enter(field, name, undefined, start);
    const filled =
      field.fieldKind === "list"
        ? scanner.open(OPEN_LIST, CLOSE_LIST, "a list in [ ]")
        : scanner.open(OPEN_OBJECT, CLOSE_OBJECT, "an object in { }, with a name for each entry");
    trail.leave();
    if (!filled) return;
    if (field.fieldKind === "map") this.entries(message[field.localName] as Fields, field, name);
    else message[field.localName] = this.items(field, name, start);
  }

  private items(field: DescField, name: string, start: number): unknown[] {
    const { scanner } = this;
    let items: unknown[] | undefined;
    do {
      const run = this.run(field, name, start);
      if (run === undefined) {
        scanner.peek();
        const item = this.value(field, name, items?.length ?? 0, scanner.offset);
        // A first push would reserve room for 17 items, and most lists have one.
        if (items) items.push(item);
        else items = [item];
      } else if (items) for (const item of run) items.push(item);
      else items = run;
    } while (scanner.more(CLOSE_LIST));
    return items;
  }

  /** Matrix cells in bulk, unless the position of each is wanted. */
  private run(field: DescField, name: string, start: number): unknown[] | undefined {
    const { trail, rows } = this;
    if (!(isRowDurations(field) || isRowMeters(field)) || trail.outline) return undefined;
    trail.enter(field, name, undefined, start);
    const run = isRowDurations(field) ? rows.durations() : rows.meters();
    trail.count(field, run.length, start);
    trail.leave();
    return run.length > 0 ? run : undefined;
  }

  private entries(map: Fields, field: DescField, name: string): void {
    const { scanner, trail } = this;
    do {
      scanner.peek();
      const start = scanner.offset;
      const key = scanner.key();
      if (Object.hasOwn(map, key)) trail.fail(`the key "${excerpt(key)}" is given twice: keep one`, start, name);
      setEntry(map, key, this.value(field, name, key, start));
    } while (scanner.more(CLOSE_OBJECT));
  }

  private value(field: DescField, name: string, element: Element, start: number): unknown {
    const { scanner, trail } = this;
    trail.enter(field, name, element, start);
    trail.count(field, 1, start);
    let value: unknown;
    if (field.message) value = this.message(field.message);
    else value = field.enum ? readEnum(scanner, field.enum) : readScalar(scanner, field.scalar);
    trail.leave();
    return value;
  }
}
