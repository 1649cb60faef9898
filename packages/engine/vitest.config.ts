import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const checked = fileURLToPath(new URL("src/kernel/gen/checked.wasm", import.meta.url));

export default defineConfig({ test: { env: { TOURWRIGHT_CHECKED_KERNEL: checked } } });
