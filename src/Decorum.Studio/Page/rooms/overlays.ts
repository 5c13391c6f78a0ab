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

export const overlays: Record<string, { colour: string; shapes: (room: Room, placed: number) => Shape[] }> = {
  Claims: { colour: "#e0761a", shapes: zones("solid", "rug") },
  "Keep-clear areas": { colour: "#d43d51", shapes: zones("door", "window", "kept-clear", "padding", "view") },
  Walkways: { colour: "#1fa85c", shapes: (room) => room.walkways.map((corners) => ({ corners })) },
  Anchors: {
    colour: "#9a4fe0",
    shapes: (room, placed) =>
      room.anchors
        .filter((anchor) => anchor.item < placed)
        .map(({ name, at }) => ({ corners: diamond([at[0], at[2]], 0.06), low: at[1] - room.floor, title: name })),
  },
  "Use points": {
    colour: "#2f7fe8",
    shapes: (room, placed) =>
      room.items
        .filter((item) => item.order < placed)
        .flatMap((item) => item.use)
        .map((at) => ({ corners: rectangle(sub(at, [0.08, 0.08]), add(at, [0.08, 0.08])) })),
  },
};

export const layersOf = (room: Room, names: string[], placed: number, omission?: Omission): Layer[] => [
  ...names.map((name) => ({
    name,
    colour: overlays[name]!.colour,
    outlined: name !== "Walkways",
    shapes: overlays[name]!.shapes(room, placed),
  })),
  ...(omission
    ? [
        {
          name: "Rejected poses",
          colour: "#b800b0",
          outlined: true,
          shapes: omission.rejected.map((pose) => ({ ...pose, title: `It ${pose.why}` })),
        },
      ]
    : []),
];
