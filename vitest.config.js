import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The examples import the package by its name, as users do.
  resolve: { alias: { methodref: fileURLToPath(new URL("src/index.ts", import.meta.url)) } },
  test: {
    include: ["tests/**/*.test.{ts,js}"],
    // Some tests wait for javac, which is slow on a busy machine. The limit is there to end a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
