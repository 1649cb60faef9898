import type { Source } from "../worker/open-files.js";

const FILES = import.meta.glob<string>("../../../../examples/*.txtpb", { query: "?raw", import: "default" });

export interface Example {
  readonly title: string;
  readonly load: () => Promise<Source>;
}

export const EXAMPLES: readonly Example[] = Object.entries(FILES).map(([path, read]) => {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const words = name.replace(".txtpb", "").replaceAll("-", " ");
  return { title: words[0].toUpperCase() + words.slice(1), load: async () => ({ name, text: await read() }) };
});
