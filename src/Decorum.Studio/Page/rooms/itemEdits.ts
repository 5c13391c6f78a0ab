/** Pins, re-rolls and removals, as changes to a plan's text. */
import type { Drawn, Item, Point, Room } from "../model";
import { add, contains, round, snap, sub, turned } from "../points";
import { type Path, append, remove, set } from "../project/splice";
import { inRoom } from "./drawing/shapeEdits";

/** The metres by which a dragged item moves. */
export const itemGrid = 0.05;

/** An item's id without its room's. */
export const idInRoom = (item: Item, room: Room): string => item.id.slice(room.id.length + 1);

export class RoomItems {
  private readonly path: Path;
  private readonly pins: Drawn["pins"];
  private readonly pinned = new Map<Item, number>();

  constructor(
    public text: string,
    private readonly drawn: Drawn,
    index: number,
    private readonly room: Room,
  ) {
    // Its items and pins are its model's, and are not in its own text.
    if (drawn.repeats) {
      throw new Error(`"${drawn.id}" repeats the layout of "${drawn.repeats}". Change that room, or remove "repeat".`);
    }
    this.path = ["rooms", index];
    this.pins = [...drawn.pins];
  }

  /** Pins an item where it is, after whatever it was placed for. Returns its place among the pins. */
  pin(item: Item): number {
    const known = item.pin >= 0 ? item.pin : this.pinned.get(item);
    if (known !== undefined) return known;
    const parent = this.room.items.find((other) => other.id === item.parent);
    const above = parent && this.pins[this.pin(parent)]!.id;
    const id = this.freeId(item);
    const height = item.mount === "wall" || item.mount === "surface" ? item.low : undefined;
    this.text = append(this.text, [...this.path, "items"], {
      id,
      prop: item.prop,
      at: snap(inRoom(this.drawn, item.middle)),
      facing: round(item.facing - this.drawn.turn),
      height,
      for: above,
    });
    this.pinned.set(item, this.pins.length);
    this.pins.push({ id, for: above ?? null, at: item.middle, facing: item.facing });
    return this.pins.length - 1;
  }

  /** Pins an item elsewhere. Its pinned companions go with it, and a small thing comes to rest on what is under it. */
  move(item: Item, to: Point, facing = item.facing): number {
    const under = item.mount === "surface" ? this.furnitureAt(to) : undefined;
    if (under) this.pin(under);
    const index = this.pin(item);
    const turn = facing - item.facing;
    for (const i of this.family(index)) {
      const pin = this.pins[i]!;
      const at = i === index ? to : add(to, turned(sub(pin.at, item.middle), turn));
      const path = [...this.path, "items", i];
      this.text = set(this.text, [...path, "at"], snap(inRoom(this.drawn, at)));
      this.text = set(this.text, [...path, "facing"], round(pin.facing + turn - this.drawn.turn));
    }
    return index;
  }

  unpin(pin: number): void {
    // Last first, so that the others keep their places in the list.
    for (const i of this.family(pin).reverse()) this.text = remove(this.text, [...this.path, "items", i]);
  }

  note(list: "reroll" | "remove", item: Item): void {
    this.text = append(this.text, [...this.path, list], idInRoom(item, this.room));
  }

  /** A pin, and those that are for it at any remove. */
  private family(index: number): number[] {
    const family = [index];
    for (let i = index + 1; i < this.pins.length; i++) {
      const owner = this.pins[i]!.for;
      if (family.some((member) => this.pins[member]!.id === owner)) family.push(i);
    }
    return family;
  }

  /** The last part of an item's id without its number, made unlike every pin's. */
  private freeId(item: Item): string {
    const name = item.id.replace(/^.*\/|\.\d+$/g, "");
    let id = name;
    for (let nth = 2; this.pins.some((pin) => pin.id === id); nth++) id = `${name}-${nth}`;
    return id;
  }

  private furnitureAt(point: Point): Item | undefined {
    return this.room.items.findLast((item) => item.mount === "floor" && !item.rug && contains(item.footprint, point));
  }
}
