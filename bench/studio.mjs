// Times a change of seed in Studio, from the click to the frame that shows it. Usage: node bench/studio.mjs PLAN...
import { chromium } from "@playwright/test";
import { launchOptions, serve, settled } from "../tests/Studio/launch.mjs";

const browser = await chromium.launch(launchOptions);
for (const plan of process.argv.slice(2)) {
  const { url, child } = await serve([plan]),
    page = await browser.newPage({ viewport: { width: 1400, height: 800 } }),
    times = [];
  await page.goto(url);
  for (let i = 0; i < 40; i++) {
    await settled(page);
    await page.screenshot();
    times.push(
      await page.evaluate(async () => {
        const start = performance.now(),
          main = document.querySelector("main"),
          drawn = () => performance.getEntriesByName("drawn").at(-1)?.startTime ?? 0;
        /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next seed"]')).click();
        await new Promise((done) =>
          new MutationObserver(() => main?.ariaBusy === "false" && done(0)).observe(/** @type {Node} */ (main), {
            attributes: true,
          }),
        );
        const answered = performance.now();
        while (drawn() < answered) await new Promise(requestAnimationFrame);
        const submitted = drawn();
        // Reading a pixel waits for the frame to be rasterised.
        const gl = document.querySelector("canvas")?.getContext("webgl2");
        gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        return [answered - start, submitted - start, performance.now() - start];
      }),
    );
  }
  const warm = times.slice(10);
  console.log(
    plan,
    ["answered", "frame submitted", "rasterised without a GPU"]
      .map((name, i) => {
        const sorted = warm.map((time) => time[i] ?? 0).sort((a, b) => a - b);
        return `${name}: median ${sorted[15]?.toFixed(0)} ms, longest ${sorted.at(-1)?.toFixed(0)} ms`;
      })
      .join("; "),
  );
  await page.close();
  child.kill();
}
await browser.close();
