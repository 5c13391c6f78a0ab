// Poisson disk sampling of about as many points as asked, with the library's usual tries. Usage: scatter.mjs COUNT SPACING
// @ts-expect-error The package has no types.
import Sampling from "fast-2d-poisson-disk-sampling";

const [count = 0, radius = 1] = process.argv.slice(2).map(Number);

/** @param {number} side */
function fill(side) {
  const start = performance.now(),
    /** @type {number[][]} */ points = new Sampling({ shape: [side, side], radius }).fill();
  return { milliseconds: performance.now() - start, points };
}

const trial = 300 * radius,
  side = trial * Math.sqrt(count / fill(trial).points.length);
console.log(
  JSON.stringify(Array.from({ length: 5 }, () => fill(side)).toSorted((a, b) => a.milliseconds - b.milliseconds)[2]),
);
