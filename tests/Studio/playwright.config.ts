import { defineConfig } from "@playwright/test";
import { launchOptions } from "./launch.mjs";

const args = [
  ...launchOptions.args,
  // No test looks at smooth edges, which are dear without a graphics card.
  "--webgl-antialiasing-mode=none",
  // Only WebGL needs the emulated card. Putting the page together on it takes more than drawing the scene.
  "--disable-gpu-compositing",
];

export default defineConfig({
  outputDir: "../../artifacts/playwright",
  fullyParallel: true,
  // One more than there are cores, since a test often waits for a frame or for the disk.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: [["list"], ["json", { outputFile: "../../artifacts/playwright.json" }]],
  use: { launchOptions: { ...launchOptions, args }, viewport: { width: 1400, height: 800 }, actionTimeout: 30_000 },
});
