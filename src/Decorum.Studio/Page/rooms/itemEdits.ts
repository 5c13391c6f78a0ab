/** Pins, re-rolls and removals, as changes to a plan's text. */
import type { Drawn, Item, Point, Room } from "../model";
import { add, contains, round, snap, sub, turned } from "../points";
import { type Path, append, remove, set } from "../project/splice";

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
    this.path = ["rooms", index];
    this.pins = [...drawn.pins];
  }

  /** Pins an item where it is, after whatever it was placed for. Returns its place among the pins. */
  pin(item: Item): number {
    const known = item.pin >= 0 ? item.pin : this.pinned.get(item);
    if (known !== undefined) return known;
    const parent = this.room.items.find((other) => other.id === item.parent),
      above = parent && this.pins[this.pin(parent)]!.id,
      name = item.id.replace(/^.*\/|\.\d+$/g, "");
    let id = name;
    for (let nth = 2; this.pins.some((pin) => pin.id === id); nth++) id = `${name}-${nth}`;
    const height = item.mount === "wall" || item.mount === "surface" ? item.low : undefined;
    this.text = append(this.text, [...this.path, "items"], {
      id,
      prop: item.prop,
      at: snap(sub(item.middle, this.drawn.at)),
      facing: item.facing,
      height,
      for: above,
    });
    this.pinned.set(item, this.pins.length);
    return this.pins.push({ id, for: above ?? null, at: item.middle, facing: item.facing }) - 1;
  }

  /** Pins an item elsewhere. Its pinned companions go with it, and a small thing comes to rest on what is under it. */
  move(item: Item, to: Point, facing = item.facing): number {
    const under =
      item.mount === "surface"
        ? this.room.items.findLast((other) => other.mount === "floor" && !other.rug && contains(other.footprint, to))
        : undefined;
    if (under) this.pin(under);
    const index = this.pin(item),
      turn = facing - item.facing;
    for (const i of this.family(index)) {
      const pin = this.pins[i]!,
        at = i === index ? to : add(to, turned(sub(pin.at, item.middle), turn));
      this.text = set(
        set(this.text, [...this.path, "items", i, "at"], snap(sub(at, this.drawn.at))),
        [...this.path, "items", i, "facing"],
        round(pin.facing + turn),
      );
    }
    return index;
  }

  unpin(pin: number): void {
    for (const i of this.family(pin).reverse()) this.text = remove(this.text, [...this.path, "items", i]);
  }

  note(list: "reroll" | "remove", item: Item): void {
    this.text = append(this.text, [...this.path, list], item.id.slice(this.room.id.length + 1));
  }

  /** A pin, and those that are for it at any remove. */
  private family(index: number): number[] {
    return this.pins.reduce(
      (family, pin, i) =>
        i > index && family.some((member) => this.pins[member]!.id === pin.for) ? [...family, i] : family,
      [index],
    );
  }
}
