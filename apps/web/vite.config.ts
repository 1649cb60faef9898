import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: "./",
  worker: { format: "es" },
  build: { reportCompressedSize: false, chunkSizeWarningLimit: 1000, license: { fileName: "licenses.md" } },
  environments: {
    client: { build: { outDir: "dist/site" } },
    // One script and one style sheet, which a report holds inline.
    viewer: {
      consumer: "client",
      build: {
        outDir: "dist/viewer",
        cssCodeSplit: false,
        rolldownOptions: {
          input: "src/report/viewer.tsx",
          output: { format: "iife", entryFileNames: "viewer.js", assetFileNames: "viewer[extname]" },
        },
      },
    },
  },
});
