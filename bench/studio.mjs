// Times a change of seed in Studio, from the click to the frame that shows it. Usage: node bench/studio.mjs PLAN...
import { chromium } from "@playwright/test";
import { launchOptions, serve, settled } from "../tests/Studio/launch.mjs";

const warmUps = 10;
const samples = 30;
const moments = ["answered", "frame submitted", "rasterised without a GPU"];

/** Runs in the page. It returns the milliseconds from the click to each of the moments. */
async function timeNextSeed() {
  const start = performance.now();
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  const next = /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next seed"]'));
  const lastDrawn = () => performance.getEntriesByName("drawn").at(-1)?.startTime ?? 0;
  next.click();
  await new Promise((done) => {
    const watcher = new MutationObserver(() => {
      if (main.ariaBusy === "false") done(0);
    });
    watcher.observe(main, { attributes: true });
  });
  const answered = performance.now();
  // The view is drawn only when it has changed, which may be before the page says that it is done.
  while (lastDrawn() < start) await new Promise(requestAnimationFrame);
  const submitted = lastDrawn();
  // Reading a pixel waits for the frame to be rasterised.
  const gl = document.querySelector("canvas")?.getContext("webgl2");
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return [answered - start, submitted - start, performance.now() - start];
}

/** @param {number[][]} times */
function summary(times) {
  const parts = moments.map((name, i) => {
    const sorted = times.map((time) => time[i] ?? 0).sort((a, b) => a - b);
    return `${name}: median ${sorted[samples / 2]?.toFixed(0)} ms, longest ${sorted.at(-1)?.toFixed(0)} ms`;
  });
  return parts.join("; ");
}

const browser = await chromium.launch(launchOptions);
for (const plan of process.argv.slice(2)) {
  const { url, child } = await serve([plan]);
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
  await page.goto(url);
  const times = [];
  for (let i = 0; i < warmUps + samples; i++) {
    await settled(page);
    // A screenshot waits for the last frame, which would otherwise count towards the next.
    await page.screenshot();
    times.push(await page.evaluate(timeNextSeed));
  }
  console.log(plan, summary(times.slice(warmUps)));
  await page.close();
  child.kill();
}
await browser.close();
