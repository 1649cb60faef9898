// Builds every published package and writes its tarball to release/.
import { copyFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { PUBLISHED, RELEASE, ROOT } from "../packages.js";
import { run } from "../run.js";

// What an older build left behind must not be packed.
for (const stale of [RELEASE, ...PUBLISHED.map(({ folder }) => join(folder, "dist"))]) {
  rmSync(stale, { recursive: true, force: true });
}
run("pnpm", ["build"], { cwd: ROOT, stdio: "inherit" });

for (const { folder, tarball } of PUBLISHED) {
  const license = join(folder, "LICENSE");
  copyFileSync(join(ROOT, "LICENSE"), license);
  try {
    run("pnpm", ["pack", "--pack-destination", relative(folder, RELEASE)], { cwd: folder });
  } finally {
    rmSync(license);
  }
  console.log(relative(ROOT, tarball));
}
