// Installs what `pnpm release:pack` wrote, and the last commit, as users would: with npm, in empty folders.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { PUBLISHED, ROOT } from "../packages.js";
import { run } from "../run.js";

const EXAMPLE = join(ROOT, "examples/parcels.txtpb");
const WATCH_THREADS = new URL("watch-threads.js", import.meta.url).href;
const LIBRARIES = PUBLISHED.filter(({ manifest }) => manifest.exports);

const tarballOf = (name) => PUBLISHED.find(({ manifest }) => manifest.name === name).tarball;
const node = (cwd, ...args) => run(process.execPath, args, { cwd });
const listed = (...path) => readdirSync(join(...path)).filter((name) => !name.startsWith("."));

function install(t, ...specs) {
  const folder = mkdtempSync(join(tmpdir(), "tourwright-install-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--no-audit", "--no-fund", ...specs], { cwd: folder });
  return folder;
}

/** The search's threads, the report's viewer, the web app and the server's child processes are all files to be found. */
async function useTheCommand(folder) {
  const command = join(folder, "node_modules/.bin/tourwright");
  const flags = ["--threads", "2", "--timeout", "5", "--report", "plan.html"];
  const plan = JSON.parse(node(folder, "--import", WATCH_THREADS, command, "solve", EXAMPLE, ...flags));
  assert.ok(plan.metrics.usedVehicleCount > 0);
  assert.match(readFileSync(join(folder, "plan.html"), "utf8"), /<title>Plan/);

  const options = { cwd: folder, stdio: ["ignore", "pipe", "inherit"] };
  const server = spawn(command, ["serve", "--port", "0", "--data-dir", "data"], options);
  const ended = once(server, "close");
  try {
    const url = await addressOf(server);
    const [, script] = /<script[^>]* src="(.*?)"/.exec(await (await fetch(url)).text());
    assert.equal((await fetch(new URL(script, url), { method: "HEAD" })).status, 200);
    const body = run(command, ["convert", EXAMPLE], { cwd: folder });
    const call = { method: "POST", headers: { "content-type": "application/json" }, body };
    const answer = await (await fetch(new URL("/v1/projects/demo:optimizeTours", url), call)).json();
    assert.ok(answer.metrics?.usedVehicleCount > 0, JSON.stringify(answer.error));
  } finally {
    server.kill();
    await ended;
  }
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const { url } = JSON.parse(line);
    if (url) return url;
  }
  throw new Error("the server ended before it listened");
}

for (const { manifest, tarball } of PUBLISHED) {
  test(`${manifest.name} passes publint${manifest.exports ? " and attw" : ""}`, () => {
    const tool = (...args) => run("pnpm", ["exec", ...args], { cwd: join(ROOT, "scripts"), stdio: "inherit" });
    tool("publint", "run", tarball, "--strict");
    const pages = Object.keys(manifest.exports ?? {}).filter((path) => path.endsWith(".html"));
    const skip = pages.flatMap((path) => ["--exclude-entrypoints", path]);
    if (manifest.exports) tool("attw", tarball, "--profile", "esm-only", "--no-definitely-typed", "--quiet", ...skip);
  });
}

test("the tourwright tarball works alone", async (t) => {
  const folder = install(t, tarballOf("tourwright"));
  assert.deepEqual(listed(folder, "node_modules"), ["tourwright"]);
  await useTheCommand(folder);
});

test("an install from git gives the same command", async (t) => {
  await useTheCommand(install(t, `git+${pathToFileURL(join(ROOT, "."))}`));
});

test("the libraries install together, load, type-check and solve", (t) => {
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const folder = install(
    t,
    ...LIBRARIES.map(({ tarball }) => tarball),
    `@types/node@${devDependencies["@types/node"]}`,
  );
  for (const { manifest } of LIBRARIES) {
    const files = listed(folder, "node_modules", manifest.name);
    assert.ok(files.includes("LICENSE") && files.includes("README.md"), `${manifest.name} has only ${files}`);
  }
  const entries = LIBRARIES.flatMap(({ manifest }) =>
    Object.keys(manifest.exports)
      .filter((path) => !/\*|\.html$/.test(path))
      .map((path) => manifest.name + path.slice(1)),
  );
  writeFileSync(join(folder, "all.ts"), entries.map((entry, i) => `export * as m${i} from "${entry}";\n`).join(""));
  copyFileSync(join(ROOT, "examples/src/library-call.ts"), join(folder, "library-call.ts"));
  const flags = ["--strict", "--module", "nodenext", "--types", "node", "all.ts", "library-call.ts"];
  run(join(ROOT, "node_modules/.bin/tsc"), flags, { cwd: folder, stdio: "inherit" });
  node(folder, "all.js");
  assert.equal(node(folder, "library-call.js"), node(ROOT, "examples/dist/library-call.js"));
});

test("types, formats and validation need no solver or server", (t) => {
  const names = ["formats", "proto", "validator"];
  const folder = install(t, ...names.map((name) => tarballOf(`@tourwright/${name}`)));
  assert.deepEqual(listed(folder, "node_modules/@tourwright"), names);
  const script = `
    import { readRequest } from "@tourwright/formats";
    import { validate } from "@tourwright/validator";
    console.log(validate(readRequest("model { vehicles { fixed_cost: -1 } }")).errors[0].displayName);`;
  assert.match(node(folder, "--input-type=module", "--eval", script), /FIXED_COST/);
  for (const file of readdirSync(join(ROOT, "proto"), { recursive: true })) {
    assert.ok(existsSync(join(folder, "node_modules/@tourwright/proto/dist/proto", file)), `${file} is not shipped`);
  }
});
