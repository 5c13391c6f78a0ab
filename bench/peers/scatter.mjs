// Poisson disk sampling of about as many points as asked, with the library's usual tries.
// Usage: scatter.mjs COUNT SPACING
// @ts-expect-error The package has no types.
import Sampling from "fast-2d-poisson-disk-sampling";

const [count = 0, radius = 1] = process.argv.slice(2).map(Number);

/** @param {number} side */
function fill(side) {
  const start = performance.now();
  /** @type {number[][]} */
  const points = new Sampling({ shape: [side, side], radius }).fill();
  return { milliseconds: performance.now() - start, points };
}

// A trial gives the density, and so the side of a square that holds the count.
const trialSide = 300 * radius;
const side = trialSide * Math.sqrt(count / fill(trialSide).points.length);
const runs = Array.from({ length: 5 }, () => fill(side));
const median = runs.toSorted((a, b) => a.milliseconds - b.milliseconds)[2];
console.log(JSON.stringify(median));
