export type Format = "json" | "textproto" | "binary";

const FORMAT_OF_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ["json", "json"],
  ["txtpb", "textproto"],
  ["textproto", "textproto"],
  ["textpb", "textproto"],
  ["pbtxt", "textproto"],
  ["prototxt", "textproto"],
  ["binpb", "binary"],
  ["pb", "binary"],
  ["bin", "binary"],
]);

export function formatOfFileName(name: string): Format | undefined {
  return FORMAT_OF_EXTENSION.get(/\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "");
}
