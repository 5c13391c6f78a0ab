/** A layer of overlays as a three.js object. */
import {
  BufferGeometry,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  ShapeUtils,
  Vector2,
  Vector3,
} from "three";
import type { Point, Room } from "../model";
import { edges } from "../points";
import type { Layer, Shape } from "./overlays";

interface Ink {
  fill: MeshBasicMaterial;
  line: LineBasicMaterial;
}
/** Puts a point of the plan, at a height over the floor, in the object's frame. */
type Place = (point: Point, height?: number) => Vector3;

/** Metres, so that a shape does not flicker with what it lies on. */
const lift = 0.025;
const inks = new Map<string, Ink>();

function inkOf({ colour, outlined }: Layer): Ink {
  if (!inks.has(colour)) {
    const opacity = outlined ? 0.28 : 0.45;
    inks.set(colour, {
      fill: new MeshBasicMaterial({ color: colour, transparent: true, opacity, depthWrite: false, side: DoubleSide }),
      line: new LineBasicMaterial({ color: colour, depthTest: false, transparent: true }),
    });
  }
  return inks.get(colour)!;
}

function trianglesOf({ corners, low }: Shape, at: Place): Vector3[] {
  const ring = corners.map((corner) => new Vector2(...corner));
  const indices = ShapeUtils.triangulateShape(ring, []).flat();
  return indices.map((i) => at(corners[i]!, low));
}

/** The ends of the lines around a shape, which make a cage if it has a height. */
function linesOf({ corners, low, high }: Shape, at: Place): Vector3[] {
  return edges(corners).flatMap(([a, b]) => {
    const bottom = [at(a, low), at(b, low)];
    if (high === undefined) return bottom;
    const top = [at(a, high), at(b, high)];
    const upright = [at(a, low), at(a, high)];
    return [...bottom, ...top, ...upright];
  });
}

export function layerObject(layer: Layer, room: Room): Group {
  // Points are measured from a corner of the room, since 32-bit floats are coarse far from the origin.
  const [origin] = room.outline;
  const at: Place = (point, height = 0) => new Vector3(point[0] - origin[0], height + lift, point[1] - origin[1]);
  const faces = layer.shapes.flatMap((shape) => trianglesOf(shape, at));
  const lines = layer.outlined ? layer.shapes.flatMap((shape) => linesOf(shape, at)) : [];
  const { fill, line } = inkOf(layer);
  const group = new Group().add(
    new Mesh(new BufferGeometry().setFromPoints(faces), fill),
    new LineSegments(new BufferGeometry().setFromPoints(lines), line),
  );
  group.position.set(origin[0], room.floor, origin[1]);
  return group;
}
