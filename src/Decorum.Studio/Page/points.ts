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
export const round = (value: number, step = 0.0001): number => Number((Math.round(value / step) * step).toFixed(4)) + 0;
export const snap = (a: Point, step?: number): Point => [round(a[0], step), round(a[1], step)];

/** Turned by degrees about Y, which takes +Z towards +X. */
export function turned([x, z]: Point, degrees: number): Point {
  const sin = Math.sin((degrees * Math.PI) / 180),
    cos = Math.cos((degrees * Math.PI) / 180);
  return [x * cos + z * sin, z * cos - x * sin];
}

export const edges = (ring: Point[]): [Point, Point][] =>
  ring.map((corner, i) => [corner, ring[(i + 1) % ring.length]!]);

/** The edge of a ring that is nearest a point, and how many metres along it the point is. */
export function nearestEdge(
  ring: Point[],
  point: Point,
): { index: number; from: Point; to: Point; along: number; off: number } {
  return edges(ring)
    .map(([from, to], index) => {
      const way = unit(sub(to, from)),
        along = Math.min(Math.max(dot(sub(point, from), way), 0), distance(from, to));
      return { index, from, to, along, off: distance(point, add(from, times(way, along))) };
    })
    .reduce((best, edge) => (edge.off < best.off ? edge : best));
}

export const contains = (ring: Point[], [x, z]: Point): boolean =>
  edges(ring).filter(([a, b]) => a[1] > z !== b[1] > z && x < a[0] + ((z - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
    .length %
    2 ===
  1;

export const extent = (points: Point[]): [Point, Point] =>
  points.reduce<[Point, Point]>(
    ([min, max], [x, z]) => [
      [Math.min(min[0], x), Math.min(min[1], z)],
      [Math.max(max[0], x), Math.max(max[1], z)],
    ],
    points[0]
      ? [points[0], points[0]]
      : [
          [0, 0],
          [8, 6],
        ],
  );

export const rectangle = (a: Point, b: Point): Point[] => [a, [b[0], a[1]], b, [a[0], b[1]]];

/** Rings as the data of an SVG path. */
export const outline = (rings: Point[][]): string => rings.map((ring) => `M${ring.join("L")}Z`).join("");
