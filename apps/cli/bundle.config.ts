// The command is one flat folder with no dependencies: it starts faster than hundreds of modules do, and packs as it is.
import { cp } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";

const { resolve } = createRequire(import.meta.url);

/** Adds the web app and the report's viewer, and tells the report where they now are. */
const webAssets: Plugin = {
  name: "web-assets",
  transform: {
    filter: { id: /render-report\.js$/ },
    handler(code) {
      if (!code.includes("../../viewer/")) this.error("the report no longer reads its viewer from ../../viewer/");
      return code.replaceAll("../../viewer/", "./viewer/");
    },
  },
  async writeBundle({ dir = "dist" }) {
    const built = join(resolve("@tourwright/web/site/index.html"), "../..");
    for (const folder of ["site", "viewer"]) await cp(join(built, folder), join(dir, folder), { recursive: true });
  },
};

export default defineConfig({
  plugins: [webAssets],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20.19",
    reportCompressedSize: false,
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      input: {
        program: "src/program.ts",
        // Threads and child processes are started by these names, from the folder of whichever chunk starts them.
        "search-worker-node": join(resolve("@tourwright/engine/internal"), "../threads/search-worker-node.js"),
        "process-main": join(resolve("@tourwright/server"), "../solving/process-main.js"),
        "map-main": join(resolve("@tourwright/server"), "../solving/shared-map/map-main.js"),
      },
      output: {
        chunkFileNames: "[name]-[hash].js",
        comments: { legal: true, annotation: false, jsdoc: false },
        // V8 folds a const into the search's inner loops, but not a var.
        topLevelVar: false,
      },
    },
  },
});
