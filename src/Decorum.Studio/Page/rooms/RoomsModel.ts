/** Furnished rooms as three.js objects, with walls that are cut down wherever they would hide a floor. */
import { Box3, Group, type Object3D, Vector3 } from "three";
import type { Item, Room, Wall } from "../model";
import { dot, inward, sub } from "../points";
import { objectOf, posedObject } from "../three/meshes";

export class RoomsModel extends Group {
  readonly box = new Box3();
  /** By the ids of the rooms. */
  readonly boxes = new Map<string, Box3>();
  readonly items: { room: Room; item: Item; object: Object3D }[] = [];
  readonly floors = new Map<Object3D, Room>();
  private readonly walls = new Map<Wall, { whole: Object3D; cut: Object3D }>();
  /** What is shown only from inside the level, and only from outside. */
  private readonly inside: Object3D[] = [];
  private readonly outside: Object3D[] = [];

  constructor(readonly rooms: Room[]) {
    super();
    for (const room of rooms) {
      this.addShell(room);
      for (const item of room.items) this.addItem(room, item);
    }
  }

  /** Shows what should be seen from a direction, or with none from inside. It says whether any item came or went. */
  cutAway(toEye: Vector3 | null, shows: (item: Item, room: Room) => boolean = (item) => !item.overhead): boolean {
    for (const object of this.inside) object.visible = !toEye;
    for (const object of this.outside) object.visible = toEye !== null;
    for (const [wall, { whole, cut }] of this.walls) {
      const hidesNextRoom = wall.inner && this.rooms.length > 1;
      whole.visible = !toEye || (dot(inward(sub(wall.to, wall.from)), [toEye.x, toEye.z]) > 0 && !hidesNextRoom);
      cut.visible = !whole.visible;
    }
    let changed = false;
    for (const { room, item, object } of this.items) {
      const visible = shows(item, room) && !this.hangsOnCutWall(item, room);
      changed ||= visible !== object.visible;
      object.visible = visible;
    }
    return changed;
  }

  private hangsOnCutWall(item: Item, room: Room): boolean {
    return item.wall >= 0 && this.walls.get(room.walls[item.wall]!)!.cut.visible;
  }

  private addShell(room: Room): void {
    const floor = objectOf(room.ground, false);
    this.floors.set(floor, room);
    const inside = objectOf([...room.ceiling, ...room.stairsWhole], false);
    const outside = objectOf(room.stairsApart, false);
    this.inside.push(inside);
    this.outside.push(outside);
    const box = new Box3();
    const shell = new Group().add(floor, inside, outside, objectOf(room.surround, false));
    const [x, z] = room.outline[0];
    shell.position.set(x, 0, z);
    this.add(shell);
    for (const wall of room.walls) {
      const whole = objectOf(wall.whole, false);
      const cut = objectOf(wall.cut, false);
      this.walls.set(wall, { whole, cut });
      shell.add(whole, cut);
      box.expandByPoint(new Vector3(wall.from[0], room.floor, wall.from[1]));
      box.expandByPoint(new Vector3(wall.from[0], room.floor + room.height, wall.from[1]));
    }
    this.boxes.set(room.id, box);
    this.box.union(box);
  }

  private addItem(room: Room, item: Item): void {
    const object = posedObject(item, room.finish);
    this.items.push({ room, item, object });
    this.add(object);
  }
}
