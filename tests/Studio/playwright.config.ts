import { defineConfig } from "@playwright/test";
import { launchOptions } from "./launch.mjs";

export default defineConfig({
  outputDir: "../../artifacts/playwright",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: [["list"], ["json", { outputFile: "../../artifacts/playwright.json" }]],
  use: { launchOptions, viewport: { width: 1400, height: 800 }, actionTimeout: 30_000 },
});
