import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const RELEASE = join(ROOT, "release");

/** The packages that are published: each one's folder, manifest and tarball. */
export const PUBLISHED = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(ROOT, group), { withFileTypes: true }))
  .filter((entry) => entry.isDirectory())
  .map((entry) => {
    const folder = join(entry.parentPath, entry.name);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const tarball = join(RELEASE, `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`);
    return { folder, manifest, tarball };
  })
  .filter(({ manifest }) => !manifest.private);
