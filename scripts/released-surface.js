// Holds the present surface to the released one in api/released, which no script rewrites.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./packages.js";

/** Each line of a report's declarations, behind the lines that enclose it. */
function declarationsOf(code) {
  const enclosing = [];
  return code
    .split("\n")
    .filter((line) => !/^(import |\s*(\/\/|}|$))/.test(line))
    .map((line) => {
      enclosing.length = line.search(/\S/) / 4;
      enclosing.push(line.trim());
      return enclosing.join(" ");
    });
}

/** A command's arguments, and each flag with its short form, choices and variable. The wording is free to change. */
function flagsOf(help) {
  const required = /^Usage: .*/.exec(help)[0].match(/<.*?>/g) ?? [];
  const flags = help.split(/\n(?= {2}-)/).slice(1);
  return [
    `${required.length} required arguments`,
    ...flags.flatMap((text) => {
      const [, short, long, value] = /^ {2}(-\w, )?(--[\w-]+)( <)?/.exec(text);
      const choices = /\(choices:(.*?)[):]/s.exec(text)?.[1].match(/".*?"/g) ?? [];
      const variable = /env:\s+(\w+)/.exec(text)?.[1];
      return [value ? "<value>" : "alone", short?.slice(0, 2), variable, ...choices].flatMap((detail) =>
        detail ? [`${long} ${detail}`] : [],
      );
    }),
  ];
}

function promisesOf(report) {
  return report
    .replaceAll("\r\n", "\n")
    .split(/^## /m)
    .slice(1)
    .flatMap((section) => {
      const [, language, body] = /```(\w+)\n(.*)```/s.exec(section) ?? [];
      const lines = { ts: declarationsOf, text: flagsOf }[language]?.(body) ?? [section.trim().split("\n").at(-1)];
      return lines.map((line) => `${section.split("\n")[0]}: ${line}`);
    });
}

/** What a program written against the released report would miss in the present one. */
export function brokenPromises(released, present) {
  const [before, now] = [released, present].map((report) => new Set(promisesOf(report)));
  const gone = [...before].filter((line) => !now.has(line)).map((line) => `removed or changed: ${line}`);
  // Callers build values of an interface, so one that is released may gain only optional members.
  const demanded = [...now].filter((line) => {
    const [, owner, optional] = /^(.*interface [^{]*\{) (?:readonly )?\w+(\??)[:(][^{]*\{?$/.exec(line) ?? [];
    return owner && !optional && before.has(owner) && !before.has(line);
  });
  return [...gone, ...demanded.map((line) => `newly required: ${line}`)];
}

/** The released routes that a server of the present build does not answer. */
export async function missingRoutes() {
  const { serve } = await import(pathToFileURL(join(ROOT, "packages/server/dist/index.js")).href);
  const dataDir = mkdtempSync(join(tmpdir(), "tourwright-routes-"));
  const server = await serve({ host: "127.0.0.1", port: 0, workers: 1, logLevel: "silent", dataDir });
  const isAnswered = async (route) => {
    const [method, path] = route.split(" ");
    const response = await fetch(server.url + path, { method, body: method === "POST" ? "?" : undefined });
    return !(await response.text()).includes("nothing answers");
  };
  try {
    if (await isAnswered("GET /no-such-route"))
      throw new Error("cannot tell a missing route from one that is answered");
    const missing = [];
    for (const route of readFileSync(join(ROOT, "api/released/routes.txt"), "utf8").trim().split(/\r?\n/)) {
      if (!(await isAnswered(route))) missing.push(`not answered: ${route}`);
    }
    return missing;
  } finally {
    await server.close();
    rmSync(dataDir, { recursive: true });
  }
}
