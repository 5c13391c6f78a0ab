/** Moves the walls and corners that rooms share as one. */
import type { Drawn, Point } from "../../model";
import { add, distance, dot, edges, inward, snap, sub, times, towards, unit } from "../../points";
import { RoomShape } from "./shapeEdits";
import { isParallel } from "./snapping";

export type Line = [Point, Point];
interface WallOf {
  room: Drawn;
  index: number;
  line: Line;
}

/** In metres. Edges that are no farther apart are the two faces of one wall. */
const thickestWall = 0.35;
/** Edges that run together for no more than this only meet at a corner. */
const leastShared = 0.05;
const sameCorner = 0.02;

/** Rooms on different storeys have no walls in common. */
export const sharesHeight = (a: Drawn, b: Drawn): boolean =>
  a.floor < b.floor + b.height && b.floor < a.floor + a.height;

/** The stretch of an edge that another runs along, if there is one. */
export function sharedStretch([from, to]: Line, [start, end]: Line): Line | undefined {
  const way = unit(sub(to, from));
  const apart = Math.abs(dot(sub(start, from), inward(way)));
  if (!isParallel(way, sub(end, start)) || apart > thickestWall) return undefined;
  const ends = [start, end].map((point) => dot(sub(point, from), way));
  const first = Math.max(0, Math.min(...ends));
  const last = Math.min(distance(from, to), Math.max(...ends));
  return last - first > leastShared ? [towards(from, to, first), towards(from, to, last)] : undefined;
}

const wallsOf = (room: Drawn): WallOf[] => edges(room.outline).map((line, index) => ({ room, index, line }));

/** The rooms of a plan, of which one is being changed and takes some others along. */
export class JoinedRooms {
  private readonly neighbours: Drawn[];

  /** A room that is `alone` takes none. Nor does it take one whose shape is another's. */
  constructor(
    private readonly all: Drawn[],
    private readonly room: Drawn,
    alone = false,
  ) {
    this.neighbours = alone ? [] : all.filter((other) => other !== room && !other.repeats && sharesHeight(room, other));
  }

  /** Pushes a wall square to itself, towards its inward side. */
  pushWall(text: string, wall: number, metres: number): string {
    const [from, to] = edges(this.room.outline)[wall]!;
    const push = times(inward(unit(sub(to, from))), metres);
    const walls = this.joinedTo(wall);
    const isEnd = (room: Drawn, corner: number): boolean =>
      walls.some((one) => one.room === room && [one.index, (one.index + 1) % room.outline.length].includes(corner));
    return this.moveCorners(text, isEnd, push);
  }

  moveCorner(text: string, corner: number, to: Point): string {
    const from = this.room.outline[corner]!;
    const isThere = (room: Drawn, other: number): boolean => distance(room.outline[other]!, from) < sameCorner;
    return this.moveCorners(text, isThere, sub(to, from));
  }

  /** A wall, those that run along it, those that run along them, and so on. */
  private joinedTo(wall: number): WallOf[] {
    const joined = [wallsOf(this.room)[wall]!];
    const others = new Set(this.neighbours.flatMap(wallsOf));
    for (const known of joined) {
      for (const other of others) {
        if (other.room === known.room || !sharedStretch(known.line, other.line)) continue;
        joined.push(other);
        others.delete(other);
      }
    }
    return joined;
  }

  private moveCorners(text: string, moves: (room: Drawn, corner: number) => boolean, by: Point): string {
    let changed = text;
    for (const room of [this.room, ...this.neighbours]) {
      if (!room.outline.some((_, i) => moves(room, i))) continue;
      const outline = room.outline.map((corner, i) => (moves(room, i) ? snap(add(corner, by)) : corner));
      changed = new RoomShape(room, this.all.indexOf(room)).reshape(changed, outline);
    }
    return changed;
  }
}
