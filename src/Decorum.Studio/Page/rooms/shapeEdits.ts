/** Changes to the rooms, corners and openings of a plan's text. Points come in the plan's frame, and are written in the room's. */
import type { Drawn, Opening, Point } from "../model";
import { add, distance, dot, edges, extent, mix, nearestEdge, rectangle, snap, sub, times, unit } from "../points";
import { type Path, append, get, list, remove, set } from "../project/splice";

export const grid = 0.1;

/** An opening of some width on the wall that is nearest a point, within that wall's ends. */
function onWall(outline: Point[], near: Point, width: number): { from: Point; to: Point } {
  const { from, to, along } = nearestEdge(outline, near),
    way = unit(sub(to, from)),
    length = distance(from, to),
    wide = Math.min(width, length);
  const start = Math.min(Math.max(Math.round((along - wide / 2) / 0.05) * 0.05, 0), length - wide);
  return { from: add(from, times(way, start)), to: add(from, times(way, start + wide)) };
}

export class RoomShape {
  private readonly path: Path;

  constructor(
    private readonly room: Drawn,
    index: number,
  ) {
    this.path = ["rooms", index];
  }

  move(text: string, by: Point): string {
    return set(text, [...this.path, "at"], snap(add(this.room.at, snap(by, grid))));
  }

  /** Openings keep their place along the walls that move. */
  reshape(text: string, outline: Point[]): string {
    const old = this.room.outline,
      walls = edges(outline);
    return this.room.openings.reduce(
      (now, gap, i) => {
        const middle = mix(gap.from, gap.to),
          { index, from, to, along, off } = nearestEdge(old, middle),
          wall = outline.length === old.length ? walls[index]! : undefined;
        if (off > 0.4 || (wall && distance(wall[0], from) + distance(wall[1], to) === 0)) return now;
        const near = !wall
          ? middle
          : distance(wall[0], from) === 0 || distance(wall[1], to) > 0
            ? add(wall[0], times(unit(sub(wall[1], wall[0])), along))
            : add(wall[1], times(unit(sub(wall[0], wall[1])), distance(from, to) - along));
        return this.moveOpening(now, i, near, wall ?? outline);
      },
      this.setOutline(text, outline),
    );
  }

  moveCorner(text: string, corner: number, by: Point): string {
    return this.reshape(text, this.room.outline.with(corner, snap(add(this.room.outline[corner]!, by), grid)));
  }

  /** Pushes a wall square to itself. */
  moveWall(text: string, wall: number, by: Point): string {
    const { outline } = this.room,
      next = (wall + 1) % outline.length,
      [x, z] = unit(sub(outline[next]!, outline[wall]!)),
      push = times([-z, x], Math.round(dot(by, [-z, x]) / grid) * grid);
    return this.reshape(
      text,
      outline.map((corner, i) => (i === wall || i === next ? snap(add(corner, push)) : corner)),
    );
  }

  splitWall(text: string, wall: number): string {
    const corner = mix(...edges(this.room.outline)[wall]!);
    return Array.isArray(get(text, [...this.path, "outline"]))
      ? append(text, [...this.path, "outline"], this.local(corner), wall)
      : this.setOutline(text, this.room.outline.toSpliced(wall + 1, 0, corner));
  }

  removeCorner(text: string, corner: number): string {
    if (this.room.outline.length <= 3) return text;
    return this.reshape(
      Array.isArray(get(text, [...this.path, "outline"])) ? remove(text, [...this.path, "outline", corner]) : text,
      this.room.outline.toSpliced(corner, 1),
    );
  }

  /** By default it goes in the middle of the wall that is farthest from any opening. */
  addOpening(text: string, kind: Opening["kind"], others: Opening[], near?: Point): string {
    const clear = (point: Point): number =>
      Math.min(99, ...others.map((gap) => distance(mix(gap.from, gap.to), point)));
    const { from, to } = onWall(
      this.room.outline,
      near ??
        edges(this.room.outline)
          .map((wall) => mix(...wall))
          .reduce((best, middle) => (clear(middle) > clear(best) ? middle : best)),
      kind === "door" ? 0.9 : 1.2,
    );
    return append(text, [...this.path, "openings"], { kind, from: this.local(from), to: this.local(to) });
  }

  moveOpening(text: string, index: number, near: Point, ring = this.room.outline): string {
    const gap = this.room.openings[index]!,
      { from, to } = onWall(ring, near, distance(gap.from, gap.to)),
      path = [...this.path, "openings", index];
    const [first, second] = dot(sub(to, from), sub(gap.to, gap.from)) < 0 ? [to, from] : [from, to];
    return set(set(text, [...path, "from"], this.local(first)), [...path, "to"], this.local(second));
  }

  removeOpening(text: string, index: number): string {
    return remove(text, [...this.path, "openings", index]);
  }

  private local(point: Point): Point {
    return snap(sub(point, this.room.at), 0.001);
  }

  /** A room that is given by its size stays so for as long as it can. */
  private setOutline(text: string, outline: Point[]): string {
    const corners = outline.map((corner) => this.local(corner)),
      size = corners[2]!;
    const sized =
      get(text, [...this.path, "size"]) !== undefined &&
      size[0] > 0 &&
      size[1] > 0 &&
      JSON.stringify(corners) === JSON.stringify(rectangle([0, 0], size));
    return sized
      ? set(text, [...this.path, "size"], size)
      : remove(set(text, [...this.path, "outline"], corners), [...this.path, "size"]);
  }
}

/** A rectangular room between two corners, with a door; by default, to the right of the others. */
export function addRoom(
  text: string,
  others: Drawn[],
  floor: number,
  corners?: [Point, Point],
): { text: string; id: string } {
  const [low, high] = extent(others.flatMap((room) => room.outline)),
    beside: Point = others.length > 0 ? [high[0], low[1]] : [0, 0];
  const [at, far] = extent((corners ?? [beside, add(beside, [4.5, 4])]).map((corner) => snap(corner, grid))),
    size = snap(sub(far, at));
  let nth = list(text, ["rooms"]).length + 1;
  while (others.some((room) => room.id === `room-${nth}`)) nth++;
  const id = `room-${nth}`,
    door = { kind: "door", from: [0.3, size[1]], to: [1.2, size[1]] };
  return Math.min(...size) < 1.3
    ? { text, id: "" }
    : { id, text: append(text, ["rooms"], { id, at, size, ...(floor === 0 ? {} : { floor }), openings: [door] }) };
}
