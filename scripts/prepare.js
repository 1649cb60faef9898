// Builds the command when npm installs this repository from git. npm cannot read a pnpm workspace, so pnpm does the work.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { run } from "./run.js";

// pnpm runs this script too, after each install, and npm runs it twice.
if (process.env.npm_config_user_agent?.startsWith("npm/") && !existsSync("apps/cli/dist/program.js")) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const pnpm = (...args) => run("npx", ["-y", packageManager, ...args], { stdio: "inherit" });
  rmSync("node_modules", { recursive: true, force: true });
  pnpm("install", "--frozen-lockfile", "--ignore-scripts");
  pnpm("build", "--filter=tourwright");
}
