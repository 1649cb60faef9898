import { execFileSync } from "node:child_process";

/** npm and pnpm hand scripts their own flags, such as --force. Only the way to the registry may reach another install. */
const OUTER_FLAG = /^npm_config_(?!registry|.*(:registry|proxy|auth|cert|cafile|ssl|userconfig|cache))/;

/** Runs a command to its end and gives what it printed. Throws if it fails. */
export function run(command, args, options = {}) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_FLAG.test(name)));
  // On Windows, package managers are batch files.
  const shell = process.platform === "win32" && command !== process.execPath;
  return execFileSync(command, args, { encoding: "utf8", env, shell, ...options });
}
