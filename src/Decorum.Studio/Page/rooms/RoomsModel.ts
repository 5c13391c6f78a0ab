/** Furnished rooms as three.js objects, with walls that are cut down wherever they would hide a floor. */
import {
  Box3,
  BufferGeometry,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  type Object3D,
  ShapeUtils,
  Vector2,
  Vector3,
} from "three";
import type { Item, Point, Room, Wall } from "../model";
import { dot, edges, inward, sub } from "../points";
import { objectOf, propObject } from "../three/meshes";
import type { Layer } from "./overlays";

const inks = new Map<string, [MeshBasicMaterial, LineBasicMaterial]>();

export function layerObject({ colour, outlined, shapes }: Layer, room: Room): Group {
  if (!inks.has(colour))
    inks.set(colour, [
      new MeshBasicMaterial({
        color: colour,
        transparent: true,
        opacity: outlined ? 0.28 : 0.45,
        depthWrite: false,
        side: DoubleSide,
      }),
      new LineBasicMaterial({ color: colour, depthTest: false, transparent: true }),
    ]);
  const [origin] = room.outline,
    at = (point: Point, y = 0): Vector3 => new Vector3(point[0] - origin[0], y + 0.025, point[1] - origin[1]),
    [fill, line] = inks.get(colour)!;
  const faces = shapes.flatMap(({ corners, low }) =>
    ShapeUtils.triangulateShape(
      corners.map((corner) => new Vector2(...corner)),
      [],
    )
      .flat()
      .map((i) => at(corners[i]!, low)),
  );
  const lines = (outlined ? shapes : []).flatMap(({ corners, low, high }) =>
    edges(corners).flatMap(([a, b]) => [
      at(a, low),
      at(b, low),
      ...(high === undefined ? [] : [at(a, high), at(b, high), at(a, low), at(a, high)]),
    ]),
  );
  const group = new Group().add(
    new Mesh(new BufferGeometry().setFromPoints(faces), fill),
    new LineSegments(new BufferGeometry().setFromPoints(lines), line),
  );
  group.position.set(origin[0], room.floor, origin[1]);
  return group;
}

export class RoomsModel extends Group {
  readonly box = new Box3();
  readonly items: { room: Room; item: Item; object: Object3D }[] = [];
  readonly floors = new Map<Object3D, Room>();
  private readonly walls = new Map<Wall, { whole: Object3D; cut: Object3D }>();

  constructor(readonly rooms: Room[]) {
    super();
    for (const room of rooms) {
      const shell = new Group(),
        floor = objectOf(room.ground, false);
      shell.position.set(room.outline[0][0], 0, room.outline[0][1]);
      this.floors.set(floor, room);
      this.add(shell.add(floor));
      for (const wall of room.walls) {
        const whole = objectOf(wall.whole, false),
          cut = objectOf(wall.cut, false);
        this.walls.set(wall, { whole, cut });
        shell.add(whole, cut);
        this.box
          .expandByPoint(new Vector3(wall.from[0], room.floor, wall.from[1]))
          .expandByPoint(new Vector3(wall.from[0], room.floor + room.height, wall.from[1]));
      }
      for (const item of room.items) {
        const object = propObject(item.mesh, room.finish);
        object.position.set(...item.position);
        object.quaternion.set(...item.rotation);
        object.scale.setScalar(item.scale);
        this.items.push({ room, item, object });
        this.add(object);
      }
    }
  }

  /** Shows what should be seen from a direction, and says whether any item came or went. */
  cutAway(toEye: Vector3, shows: (item: Item, room: Room) => boolean = (item) => !item.overhead): boolean {
    for (const [wall, { whole, cut }] of this.walls) {
      whole.visible =
        dot(inward(sub(wall.to, wall.from)), [toEye.x, toEye.z]) > 0 && !(wall.inner && this.rooms.length > 1);
      cut.visible = !whole.visible;
    }
    return (
      this.items.filter(
        ({ room, item, object }) =>
          object.visible !==
          (object.visible =
            shows(item, room) && (item.wall < 0 || this.walls.get(room.walls[item.wall]!)!.whole.visible)),
      ).length > 0
    );
  }
}
