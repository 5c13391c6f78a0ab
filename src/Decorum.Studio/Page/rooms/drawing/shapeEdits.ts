/**
 * Changes to the rooms, corners and openings of a plan's text.
 * Points come in the plan's frame, and are written in the room's.
 */
import type { Drawn, Opening, Point } from "../../model";
import {
  add,
  clamp,
  distance,
  dot,
  edges,
  mix,
  nearestEdge,
  rectangle,
  round,
  snap,
  sub,
  towards,
  turned,
} from "../../points";
import { type Path, append, get, remove, set, setInstead } from "../../project/splice";

/** In metres, as are the lengths below. */
const openingGrid = 0.05;
const precision = 0.001;
export const doorWidth = 0.9;
const windowWidth = 1.2;
/** An opening that is farther than this from every wall belongs to none. */
const openingReach = 0.4;
/** Walls that are this far from any opening are equally clear. */
const farEnough = 99;

/** An opening of some width on the wall that is nearest a point, within that wall's ends. */
function onWall(outline: Point[], near: Point, width: number): { from: Point; to: Point } {
  const { from, to, along } = nearestEdge(outline, near);
  const length = distance(from, to);
  const wide = Math.min(width, length);
  const snapped = Math.round((along - wide / 2) / openingGrid) * openingGrid;
  const start = clamp(snapped, 0, length - wide);
  return { from: towards(from, to, start), to: towards(from, to, start + wide) };
}

/** A point of the plan as a room's text has it: measured from its "at", and before its turn. */
export const inRoom = (room: Drawn, point: Point): Point => turned(sub(point, room.at), -room.turn);

export class RoomShape {
  private readonly path: Path;

  constructor(
    private readonly room: Drawn,
    index: number,
  ) {
    this.path = ["rooms", index];
  }

  move(text: string, by: Point): string {
    return set(text, [...this.path, "at"], snap(add(this.room.at, by)));
  }

  /** Openings keep their place along the walls that move. */
  reshape(text: string, outline: Point[]): string {
    this.needOwnShape(text);
    let changed = this.setOutline(text, outline);
    for (const i of this.room.openings.keys()) changed = this.carryOpening(changed, i, outline);
    return changed;
  }

  splitWall(text: string, wall: number): string {
    this.needOwnShape(text);
    const corner = mix(...edges(this.room.outline)[wall]!);
    return this.listsCorners(text)
      ? append(text, [...this.path, "outline"], this.local(corner), wall)
      : this.setOutline(text, this.room.outline.toSpliced(wall + 1, 0, corner));
  }

  removeCorner(text: string, corner: number): string {
    if (this.room.outline.length <= 3) return text;
    // Cutting its line out keeps the comments on the other corners.
    const cut = this.listsCorners(text) ? remove(text, [...this.path, "outline", corner]) : text;
    return this.reshape(cut, this.room.outline.toSpliced(corner, 1));
  }

  /** By default it goes in the middle of the wall that is farthest from any opening. */
  addOpening(text: string, kind: Opening["kind"], others: Opening[], near?: Point): string {
    this.needOwnShape(text);
    const width = kind === "door" ? doorWidth : windowWidth;
    const { from, to } = onWall(this.room.outline, near ?? this.clearestMiddle(others), width);
    return append(text, [...this.path, "openings"], { kind, from: this.local(from), to: this.local(to) });
  }

  moveOpening(text: string, index: number, near: Point, ring = this.room.outline): string {
    this.needOwnShape(text);
    const gap = this.room.openings[index]!;
    return this.putOpening(text, index, this.fitted(gap, ring, near, distance(gap.from, gap.to)));
  }

  /** It widens about its middle, and then away from a corner that it meets. */
  resizeOpening(text: string, index: number, width: number): string {
    this.needOwnShape(text);
    const gap = this.room.openings[index]!;
    return this.putOpening(text, index, this.fitted(gap, this.room.outline, mix(gap.from, gap.to), width));
  }

  switchLock(text: string, index: number): string {
    this.needOwnShape(text);
    const path = [...this.path, "openings", index];
    if (!this.room.openings[index]!.lock) return set(text, [...path, "lock"], "key");
    return remove(remove(text, [...path, "lock"]), [...path, "keys"]);
  }

  removeOpening(text: string, index: number): string {
    this.needOwnShape(text);
    return remove(text, [...this.path, "openings", index]);
  }

  /** An opening is never narrowed to suit a wall, since it would stay so when the wall grew again. */
  private fitted({ kind }: Opening, ring: Point[], near: Point, width: number): { from: Point; to: Point } {
    const placed = onWall(ring, near, width);
    const room = distance(placed.from, placed.to);
    if (room > width - precision) return placed;
    const [wide, long] = [width, room].map((metres) => round(metres, 0.01));
    throw new Error(`A ${kind} of ${wide} m does not fit in a wall of ${long} m in "${this.room.id}".`);
  }

  private putOpening(text: string, index: number, { from, to }: { from: Point; to: Point }): string {
    const gap = this.room.openings[index]!;
    const path = [...this.path, "openings", index];
    // Its ends keep their order, whichever way the wall runs.
    const reversed = dot(sub(to, from), sub(gap.to, gap.from)) < 0;
    const [first, second] = reversed ? [to, from] : [from, to];
    const started = set(text, [...path, "from"], this.local(first));
    return set(started, [...path, "to"], this.local(second));
  }

  /** Moves an opening to where its wall is in a new outline. */
  private carryOpening(text: string, opening: number, outline: Point[]): string {
    const gap = this.room.openings[opening]!;
    const middle = mix(gap.from, gap.to);
    const old = nearestEdge(this.room.outline, middle);
    if (old.off > openingReach) return text;
    // With a corner more or less the walls no longer match by number, so the nearest one takes it.
    if (outline.length !== this.room.outline.length) return this.moveOpening(text, opening, middle, outline);

    const [start, end] = edges(outline)[old.index]!;
    const startMoved = distance(start, old.from) > 0;
    const endMoved = distance(end, old.to) > 0;
    if (!startMoved && !endMoved) return text;
    // It keeps its distance from the end that stays.
    const fromEnd = distance(old.from, old.to) - old.along;
    const near = endMoved ? towards(start, end, old.along) : towards(end, start, fromEnd);
    return this.moveOpening(text, opening, near, [start, end]);
  }

  private clearestMiddle(openings: Opening[]): Point {
    const clearance = (point: Point): number =>
      Math.min(farEnough, ...openings.map((gap) => distance(mix(gap.from, gap.to), point)));
    const middles = edges(this.room.outline).map((wall) => mix(...wall));
    return middles.reduce((best, middle) => (clearance(middle) > clearance(best) ? middle : best));
  }

  /** A room that takes its shape from another has no corners or openings in its own text. */
  private needOwnShape(text: string): void {
    const { id, repeats } = this.room;
    const hasShape = ["outline", "size"].some((key) => get(text, [...this.path, key]) !== undefined);
    if (repeats && !hasShape) {
      throw new Error(`"${id}" repeats the shape of "${repeats}". Change that room, or give this one an outline.`);
    }
  }

  private listsCorners(text: string): boolean {
    return Array.isArray(get(text, [...this.path, "outline"]));
  }

  private local(point: Point): Point {
    return snap(inRoom(this.room, point), precision);
  }

  /** A room that is given by its size stays so for as long as it can. */
  private setOutline(text: string, outline: Point[]): string {
    const corners = outline.map((corner) => this.local(corner));
    const size = corners[2]!;
    const hasSize = get(text, [...this.path, "size"]) !== undefined;
    const isBox = size[0] > 0 && size[1] > 0 && JSON.stringify(corners) === JSON.stringify(rectangle([0, 0], size));
    if (hasSize && isBox) return set(text, [...this.path, "size"], size);
    return setInstead(text, [...this.path, "outline"], "size", corners);
  }
}
