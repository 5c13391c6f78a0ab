import type { Point } from "./model";

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const sub = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, k: number): Point => [a[0] * k, a[1] * k];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
export const distance = (a: Point, b: Point): number => Math.hypot(...sub(a, b));
export const mix = (a: Point, b: Point, share = 0.5): Point => add(a, times(sub(b, a), share));
export const unit = (a: Point): Point => times(a, 1 / (Math.hypot(...a) || 1));
/** Along an outline that the server has wound, the way into the room. */
export const inward = (a: Point): Point => [-a[1], a[0]];
/** To a multiple of a step, without the tail of digits that floats leave. Adding 0 turns -0 into 0. */
export const round = (value: number, step = 0.0001): number => Number((Math.round(value / step) * step).toFixed(4)) + 0;
export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);
export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const snap = (a: Point, step?: number): Point => [round(a[0], step), round(a[1], step)];

/** The point so many metres from one point on the way to another. */
export const towards = (from: Point, to: Point, metres: number): Point => add(from, times(unit(sub(to, from)), metres));

/** Turned by degrees about Y, which takes +Z towards +X. */
export function turned([x, z]: Point, degrees: number): Point {
  const sin = Math.sin(radians(degrees));
  const cos = Math.cos(radians(degrees));
  return [x * cos + z * sin, z * cos - x * sin];
}

export const edges = (ring: Point[]): [Point, Point][] =>
  ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]!]);

/** How a point lies to an edge of a ring. */
interface Projection {
  index: number;
  from: Point;
  to: Point;
  /** Metres from the edge's start to its nearest point. */
  along: number;
  /** Metres from there to the point. */
  off: number;
}

export function nearestEdge(ring: Point[], point: Point): Projection {
  const projections = edges(ring).map(([from, to], index) => {
    const way = unit(sub(to, from));
    const along = clamp(dot(sub(point, from), way), 0, distance(from, to));
    const foot = add(from, times(way, along));
    return { index, from, to, along, off: distance(point, foot) };
  });
  return projections.reduce((best, edge) => (edge.off < best.off ? edge : best));
}

/** A point is inside if a ray from it towards +X crosses an odd number of edges. */
export function contains(ring: Point[], [x, z]: Point): boolean {
  const crossed = edges(ring).filter(([a, b]) => {
    const straddles = a[1] > z !== b[1] > z;
    const crossingX = a[0] + ((z - a[1]) * (b[0] - a[0])) / (b[1] - a[1]);
    return straddles && x < crossingX;
  });
  return crossed.length % 2 === 1;
}

/** Room to draw in, where there is nothing yet. */
const blankSize: Point = [10, 8];

/** The least and the greatest corner of the box around some points. */
export function extent(points: Point[]): [Point, Point] {
  if (!points[0]) return [[0, 0], blankSize];
  let min = points[0];
  let max = points[0];
  for (const [x, z] of points) {
    min = [Math.min(min[0], x), Math.min(min[1], z)];
    max = [Math.max(max[0], x), Math.max(max[1], z)];
  }
  return [min, max];
}

export const rectangle = (a: Point, b: Point): Point[] => [a, [b[0], a[1]], b, [a[0], b[1]]];

/** Rings as the data of an SVG path. */
export const outline = (rings: Point[][]): string => rings.map((ring) => `M${ring.join("L")}Z`).join("");
