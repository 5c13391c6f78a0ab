/** Adds a rectangular room to a plan's text, with a way in. */
import type { Drawn, Opening, Point } from "../../model";
import { add, distance, edges, extent, rectangle, snap, sub, towards } from "../../points";
import { append, list } from "../../project/splice";
import { doorWidth } from "./shapeEdits";
import { type Line, sharedStretch } from "./sharedWalls";

/** In metres, as are the lengths below. */
const usualSize: Point = [4.5, 4];
const doorFromCorner = 0.3;
/** It has room for a door. */
const shortestSide = 1.3;
/** Rooms whose floors are within this are on one storey. */
export const storeyTolerance = 1.5;

export const isOnStorey = (room: { floor: number }, floor: number): boolean =>
  Math.abs(room.floor - floor) < storeyTolerance;

function besideOthers(others: Drawn[]): [Point, Point] {
  const [low, high] = extent(others.flatMap((room) => room.outline));
  const corner: Point = others.length > 0 ? [high[0], low[1]] : [0, 0];
  return [corner, add(corner, usualSize)];
}

const doorAtStart = ([from, to]: Line): Line => [
  towards(from, to, doorFromCorner),
  towards(from, to, doorFromCorner + doorWidth),
];

/** To a neighbour if there is one, and else out on to the ground. None if a neighbour's door leads in already. */
function firstDoor(low: Point, high: Point, neighbours: Drawn[], isUpstairs: boolean): Line | undefined {
  const walls = edges(rectangle(low, high));
  const openings = neighbours.flatMap((room) => room.openings);
  const meets = (line: Line, gap: Opening): boolean => sharedStretch(line, [gap.from, gap.to]) !== undefined;
  if (openings.some((gap) => gap.kind !== "window" && walls.some((wall) => meets(wall, gap)))) return undefined;

  const theirs = neighbours.flatMap((room) => edges(room.outline));
  const inner = walls
    .flatMap((wall) => theirs.map((other) => sharedStretch(wall, other)))
    .filter((stretch): stretch is Line => stretch !== undefined && distance(...stretch) >= shortestSide)
    .toSorted((a, b) => distance(...b) - distance(...a))
    .flatMap(([from, to]) => [doorAtStart([from, to]), doorAtStart([to, from])]);
  const free = inner.find((door) => !openings.some((gap) => meets(door, gap)));
  if (free || isUpstairs) return free;
  return doorAtStart([[low[0], high[1]], high]);
}

/** It lies between two corners, or by default to the right of the others. */
export function addRoom(
  text: string,
  all: Drawn[],
  floor: number,
  corners?: [Point, Point],
): { text: string; id: string; floor: number; outline: Point[] } {
  const neighbours = all.filter((room) => isOnStorey(room, floor));
  const [at, far] = extent(corners ?? besideOthers(neighbours));
  const size = snap(sub(far, at));
  if (Math.min(...size) < shortestSide) throw new Error(`A room is at least ${shortestSide} m each way. Drag further.`);
  let nth = list(text, ["rooms"]).length + 1;
  while (all.some((room) => room.id === `room-${nth}`)) nth++;
  const id = `room-${nth}`;

  const isUpstairs = floor > 0 && all.some((room) => room.floor < floor);
  const [from, to] = firstDoor(at, far, neighbours, isUpstairs)?.map((end) => snap(sub(end, at))) ?? [];
  const storey = floor === 0 ? {} : { floor };
  const ways = from ? { openings: [{ kind: "door", from, to }] } : {};
  return {
    id,
    floor,
    outline: rectangle(at, far),
    text: append(text, ["rooms"], { id, at, size, ...storey, ...ways }),
  };
}
