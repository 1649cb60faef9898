// Compares what each built package promises with its report in api/. With --write, brings the reports up to date.
// Either way it fails if anything released is gone.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { PUBLISHED, ROOT } from "./packages.js";
import { brokenPromises, missingRoutes } from "./released-surface.js";
import { run } from "./run.js";

/** Each import path of a package, with the file that declares its types. */
function entriesOf({ folder, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([path, target]) => !path.startsWith("./internal") && target.endsWith(".js"))
    .flatMap(([path, target]) => {
      if (!path.includes("*")) return [[path, target]];
      const files = readdirSync(join(folder, target.split("*")[0]), { recursive: true }).sort();
      const stems = files.filter((file) => file.endsWith(".js")).map((file) => file.slice(0, -3).replaceAll("\\", "/"));
      return stems.map((stem) => [path.replace("*", stem), target.replace("*", stem)]);
    })
    .map(([path, target]) => ({
      name: manifest.name + path.slice(1),
      types: join(folder, target.replace(/\.js$/, ".d.ts")),
    }));
}

function libraryReport(library, scratch) {
  const entries = entriesOf(library);
  const compilerOptions = { module: "nodenext", target: "es2023", strict: true, skipLibCheck: true, types: ["node"] };
  const configOf = ({ types }) =>
    ExtractorConfig.prepare({
      packageJsonFullPath: join(library.folder, "package.json"),
      configObject: {
        projectFolder: library.folder,
        mainEntryPointFilePath: types,
        compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
        apiReport: {
          enabled: true,
          reportFileName: "entry",
          reportFolder: scratch,
          reportTempFolder: scratch,
          includeForgottenExports: true,
        },
        newlineKind: "lf",
      },
    });
  const additionalEntryPoints = entries.map(({ types }) => types);
  const compilerState = CompilerState.create(configOf(entries[0]), { additionalEntryPoints });
  return entries.map((entry) => {
    const first = entries.find(({ types }) => types === entry.types);
    if (first !== entry) return `## ${entry.name}\n\nThe same as ${first.name}.\n`;
    const messageCallback = (message) => {
      if (message.logLevel === "error") throw new Error(message.formatMessageWithLocation(ROOT));
      message.handled = true;
    };
    Extractor.invoke(configOf(entry), { compilerState, localBuild: true, messageCallback });
    const [code] = /```ts[\s\S]*```/.exec(readFileSync(join(scratch, "entry.api.md"), "utf8"));
    // Its comments say only what has a doc comment, which is no part of the promise.
    return `## ${entry.name}\n\n${code.replace(/^ *\/\/(?!.*@(deprecated|internal)).*\n/gm, "").replace(/\n\n+/g, "\n")}\n`;
  });
}

function commandReport({ folder, manifest }) {
  const help = (...command) => run(process.execPath, [join(folder, manifest.bin.tourwright), ...command, "--help"]);
  const commands = help()
    .split("Commands:")[1]
    .match(/(?<=^ {2})(?!help)\w+/gm);
  return commands.map((command) => `## tourwright ${command}\n\n\`\`\`text\n${help(command)}\`\`\`\n`);
}

/** By file name. A package that exports only "./internal" promises nothing. */
function presentReports() {
  const scratch = mkdtempSync(join(tmpdir(), "tourwright-api-"));
  try {
    const promising = PUBLISHED.filter((published) => !published.manifest.exports || entriesOf(published).length > 0);
    return new Map(
      promising.map((published) => {
        const { name, exports } = published.manifest;
        const sections = exports ? libraryReport(published, scratch) : commandReport(published);
        const title = `# The public API of ${name}\n\nWritten by \`pnpm api:update\`.\n`;
        return [`${basename(name)}.md`, [title, ...sections].join("\n")];
      }),
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const reports = presentReports();
const released = join(ROOT, "api", "released");
const broken = readdirSync(released)
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) => brokenPromises(readFileSync(join(released, name), "utf8"), reports.get(name) ?? ""))
  .concat(await missingRoutes());
if (broken.length > 0) {
  console.error(`This would break programs written against a release:\n${broken.join("\n")}`);
  process.exit(1);
}
for (const [name, report] of reports) {
  const file = join(ROOT, "api", name);
  if (process.argv.includes("--write")) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== report) {
    console.error(`The surface differs from api/${name}. Run pnpm api:update, and read the diff.`);
    process.exitCode = 1;
  }
}
