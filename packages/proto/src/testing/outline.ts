import { type DescEnum, type DescField, type DescFile, type DescMessage, ScalarType } from "@bufbuild/protobuf";

/** Each field, enum value and method by its full name, with all that a client depends on in one line. */
export type Outline = Record<string, string>;

export function outlineOfFiles(files: readonly DescFile[]): Outline {
  const outline: Outline = {};
  const addTypes = (messages: DescMessage[], enums: DescEnum[]): void => {
    for (const { typeName, values } of enums) {
      for (const value of values) outline[`${typeName}.${value.name}`] = `= ${value.number}`;
    }
    for (const message of messages) {
      outline[message.typeName] = "message";
      for (const field of message.fields) {
        outline[`${message.typeName}.${field.jsonName}`] = `${shapeOf(field)} = ${field.number}`;
      }
      addTypes(message.nestedMessages, message.nestedEnums);
    }
  };
  for (const file of files) {
    addTypes(file.messages, file.enums);
    for (const { parent, name, methodKind, input, output } of file.services.flatMap((service) => service.methods)) {
      outline[`${parent.typeName}.${name}`] = `${methodKind} ${input.typeName} returns ${output.typeName}`;
    }
  }
  return outline;
}

function shapeOf(field: DescField): string {
  const type = field.message?.typeName ?? field.enum?.typeName ?? scalarName(field.scalar);
  if (field.fieldKind === "map") return `map<${scalarName(field.mapKey)}, ${type}>`;
  if (field.fieldKind === "list") return `repeated ${type}`;
  if (field.oneof) return `oneof ${field.oneof.localName} ${type}`;
  return field.proto.proto3Optional ? `optional ${type}` : type;
}

function scalarName(scalar: ScalarType | undefined): string {
  return ScalarType[scalar as ScalarType].toLowerCase();
}

/** A package, message, enum or service in the JSON descriptors of protobuf.js, which Google's package ships. */
export interface JsonNode {
  nested?: Record<string, JsonNode>;
  options?: Record<string, unknown>;
  fields?: Record<string, JsonField>;
  oneofs?: Record<string, { oneof: string[] }>;
  values?: Record<string, number>;
  methods?: Record<string, JsonMethod>;
}

interface JsonField {
  id: number;
  type: string;
  rule?: string;
  keyType?: string;
  options?: { proto3_optional?: boolean };
}

interface JsonMethod {
  requestType: string;
  responseType: string;
  requestStream?: boolean;
  responseStream?: boolean;
  options?: Record<string, string>;
}

export function findNode(root: JsonNode, fullName: string): JsonNode | undefined {
  return fullName.split(".").reduce<JsonNode | undefined>((node, name) => node?.nested?.[name], root);
}

/** The outline of everything at or below the given full names. */
export function outlineOfJson(root: JsonNode, fullNames: readonly string[]): Outline {
  const outline: Outline = {};
  const resolve = (type: string, scope: string): string => {
    if (scope === "") return type;
    if (findNode(root, `${scope}.${type}`)) return `${scope}.${type}`;
    return resolve(type, scope.split(".").slice(0, -1).join("."));
  };
  const add = (scope: string): void => {
    const node = findNode(root, scope) ?? {};
    if (node.fields) outline[scope] = "message";
    for (const [name, field] of Object.entries(node.fields ?? {})) {
      const oneof = Object.entries(node.oneofs ?? {}).find(([, members]) => members.oneof.includes(name))?.[0];
      outline[`${scope}.${name}`] = `${shapeOfJson(field, resolve(field.type, scope), oneof)} = ${field.id}`;
    }
    for (const [name, number] of Object.entries(node.values ?? {})) outline[`${scope}.${name}`] = `= ${number}`;
    for (const [name, method] of Object.entries(node.methods ?? {})) {
      const kind = method.requestStream || method.responseStream ? "streaming" : "unary";
      const [input, output] = [method.requestType, method.responseType].map((type) => resolve(type, scope));
      outline[`${scope}.${name}`] = `${kind} ${input} returns ${output}`;
    }
    for (const name of Object.keys(node.nested ?? {})) add(`${scope}.${name}`);
  };
  fullNames.forEach(add);
  return outline;
}

function shapeOfJson(field: JsonField, type: string, oneof: string | undefined): string {
  if (field.keyType) return `map<${field.keyType}, ${type}>`;
  if (field.rule) return `${field.rule} ${type}`;
  if (field.options?.proto3_optional) return `optional ${type}`;
  return oneof ? `oneof ${oneof} ${type}` : type;
}
