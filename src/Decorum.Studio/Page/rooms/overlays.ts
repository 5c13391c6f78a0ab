/** What can be drawn over a room, as shapes that the plan and the 3D view share. */
import type { Omission, Point, Room } from "../model";
import { add, rectangle, sub } from "../points";

export interface Shape {
  corners: Point[];
  low?: number;
  high?: number;
  title?: string;
}
export interface Layer {
  name: string;
  colour: string;
  outlined: boolean;
  shapes: Shape[];
}

/** In metres. */
const anchorRadius = 0.06;
const usePointReach: Point = [0.08, 0.08];

const diamond = ([x, z]: Point, r: number): Point[] => [
  [x - r, z],
  [x, z - r],
  [x + r, z],
  [x, z + r],
];
const zones =
  (...kinds: string[]) =>
  (room: Room, placed: number): Shape[] =>
    room.zones
      .filter((zone) => kinds.includes(zone.kind) && zone.item < placed)
      .map((zone) => ({ corners: zone.corners }));

/** Each gives the shapes of a room in which so many items are placed. */
export const overlays: Record<string, { colour: string; shapes: (room: Room, placed: number) => Shape[] }> = {
  Claims: { colour: "#e0761a", shapes: zones("solid", "rug") },
  "Keep-clear areas": {
    colour: "#d43d51",
    shapes: zones("door", "window", "landing", "kept-clear", "padding", "view"),
  },
  "Fixtures and stairs": { colour: "#5d5766", shapes: zones("fixture", "flight", "water") },
  "Gaps and open edges": { colour: "#0fa3b1", shapes: zones("gap", "open-edge") },
  Walkways: { colour: "#1fa85c", shapes: (room) => room.walkways.map((corners) => ({ corners })) },
  Anchors: {
    colour: "#9a4fe0",
    shapes: (room, placed) =>
      room.anchors
        .filter((anchor) => anchor.item < placed)
        .map(({ name, at }) => ({
          corners: diamond([at[0], at[2]], anchorRadius),
          low: at[1] - room.floor,
          title: name,
        })),
  },
  "Use points": {
    colour: "#2f7fe8",
    shapes: (room, placed) =>
      room.items
        .filter((item) => item.order < placed)
        .flatMap((item) => item.use)
        .map((at) => ({ corners: rectangle(sub(at, usePointReach), add(at, usePointReach)) })),
  },
};

/** The overlays that are named, and the poses that were tried for an omission. */
export function layersOf(room: Room, names: string[], placed: number, omission?: Omission): Layer[] {
  const layers: Layer[] = names.map((name) => {
    const { colour, shapes } = overlays[name]!;
    return { name, colour, outlined: name !== "Walkways", shapes: shapes(room, placed) };
  });
  if (omission) {
    const shapes = omission.rejected.map((pose) => ({ ...pose, title: `It ${pose.why}` }));
    layers.push({ name: "Rejected poses", colour: "#b800b0", outlined: true, shapes });
  }
  return layers;
}
