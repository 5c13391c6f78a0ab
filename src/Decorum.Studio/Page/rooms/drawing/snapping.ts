/** Draws what is being dragged to the rooms around it, or else to the grid. */
import type { Drawn, Point } from "../../model";
import { add, dot, edges, inward, nearestEdge, round, snap, sub, towards, unit } from "../../points";

/** In metres. */
export const grid = 0.1;
/** The pixels from which a neighbour draws something to it. */
export const snapPixels = 10;
/** The sine of an angle that is taken for none. */
const slightAngle = 0.01;

export const isParallel = (a: Point, b: Point): boolean => Math.abs(dot(unit(a), inward(unit(b)))) < slightAngle;

const isSquareToAxes = (way: Point): boolean => isParallel(way, [1, 0]) || isParallel(way, [0, 1]);

export class Magnet {
  private readonly corners: Point[];

  /** It reaches so many metres from the walls of some rooms, and from their lines. */
  constructor(
    private readonly rooms: Drawn[],
    private readonly reach: number,
  ) {
    this.corners = rooms.flatMap((room) => room.outline);
  }

  point(at: Point): Point {
    const x = this.pull(this.corners.map((corner) => corner[0] - at[0]));
    const z = this.pull(this.corners.map((corner) => corner[1] - at[1]));
    const isAtCorner = x !== undefined && z !== undefined;
    const onSlant = isAtCorner ? undefined : this.onSlantingWall(at);
    return snap(
      onSlant ?? [x === undefined ? round(at[0], grid) : at[0] + x, z === undefined ? round(at[1], grid) : at[1] + z],
    );
  }

  /** How far an outline moves that is dragged by some way. */
  shift(outline: Point[], by: Point): Point {
    const along = (axis: 0 | 1): number => {
      const gaps = outline.flatMap((own) => this.corners.map((corner) => corner[axis] - add(own, by)[axis]));
      return this.settle(by[axis], gaps);
    };
    return snap([along(0), along(1)]);
  }

  /** How many metres a wall moves, towards its inward side, that is dragged by some way. */
  push([from, to]: [Point, Point], by: Point): number {
    const normal = inward(unit(sub(to, from)));
    const dragged = dot(by, normal);
    const parallel = this.rooms
      .flatMap((room) => edges(room.outline))
      .filter(([start, end]) => isParallel(sub(end, start), sub(to, from)));
    const gaps = parallel.map(([start]) => dot(sub(start, from), normal) - dragged);
    return this.settle(dragged, gaps);
  }

  /** A distance that closes the least of some gaps, or else is on the grid. */
  private settle(dragged: number, gaps: number[]): number {
    const pull = this.pull(gaps);
    return pull === undefined ? round(dragged, grid) : dragged + pull;
  }

  /** The least of some gaps, if it is within reach. */
  private pull(gaps: number[]): number | undefined {
    const near = gaps.filter((gap) => Math.abs(gap) < this.reach);
    return near.toSorted((a, b) => Math.abs(a) - Math.abs(b))[0];
  }

  private onSlantingWall(at: Point): Point | undefined {
    const wall = this.rooms
      .map((room) => nearestEdge(room.outline, at))
      .find(({ from, to, off }) => off < this.reach && !isSquareToAxes(sub(to, from)));
    return wall && towards(wall.from, wall.to, wall.along);
  }
}
