const given = JSON.parse(globalThis.process?.env?.TW ?? "{}");
export const T = (name: string, value: number): number => given[name] ?? value;
