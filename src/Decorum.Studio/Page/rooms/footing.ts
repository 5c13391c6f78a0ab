/** Where someone can stand in a level: on its floors, in its doorways and on its stairs. Furniture stops nobody. */
import type { Drawn, Opening, Point, Stair } from "../model";
import { add, contains, distance, dot, extent, inward, mix, nearestEdge, sub, times, unit } from "../points";
import type { Footing, Stance } from "../three/Walker";
import { flightOf, legsOf } from "./drawing/StairShape";

/** In metres. The eyes keep this far from a wall, which they would otherwise see through. */
const wallGap = 0.2;
/** From the face of a wall, each way. It spans a thick wall and the gap on either side. */
const doorwayReach = 0.65;
const highestStep = 0.5;
const startFromDoor = 0.5;

const isWay = (opening: Opening): boolean => opening.kind !== "window";

function isOnFloor(room: Drawn, at: Point): boolean {
  if (!contains(room.outline, at) || room.holes.some((hole) => contains(hole, at))) return false;
  return [room.outline, ...room.holes].every((ring) => nearestEdge(ring, at).off > wallGap);
}

function isInDoorway({ from, to }: Opening, at: Point): boolean {
  const way = unit(sub(to, from));
  const along = dot(sub(at, from), way);
  const across = Math.abs(dot(sub(at, from), inward(way)));
  return across < doorwayReach && along > wallGap / 2 && along < distance(from, to) - wallGap / 2;
}

/** The height of a stair between two rooms at a point, if the point is on it. */
function heightOn({ line, width, lower, upper }: Stair, rooms: Drawn[], at: Point): number | undefined {
  const [foot, head] = [lower, upper].map((id) => rooms.find((room) => room.id === id)?.floor);
  if (foot === undefined || head === undefined) return undefined;
  const legs = legsOf(line);
  const run = legs.reduce((sum, leg) => sum + distance(...leg), 0);
  let climbed = 0;
  for (const [from, to] of legs) {
    // It runs on a little, since a flight may end at a wall, and to fill the corner of a bend.
    const overrun = times(unit(sub(to, from)), wallGap * 2);
    if (contains(flightOf([sub(from, overrun), add(to, overrun)], width), at))
      return foot + ((head - foot) * (climbed + nearestEdge([from, to], at).along)) / run;
    climbed += distance(from, to);
  }
  return undefined;
}

export const footingIn =
  (rooms: Drawn[], stairs: Stair[]): Footing =>
  (at, from) => {
    const isStep = (height: number | undefined): boolean =>
      height !== undefined && Math.abs(height - from) < highestStep;
    const onStairs = stairs.map((stair) => heightOn(stair, rooms, at)).find(isStep);
    if (onStairs !== undefined) return onStairs;
    const near = rooms.filter((room) => isStep(room.floor));
    const hasDoorway = (room: Drawn): boolean => room.openings.some((gap) => isWay(gap) && isInDoorway(gap, at));
    return (near.find((room) => isOnFloor(room, at)) ?? near.find(hasDoorway))?.floor;
  };

/** Just inside a door of a room, or else by a corner, facing its middle. */
export function stanceIn(room: Drawn, rooms: Drawn[]): Stance {
  const middle = mix(...extent(room.outline));
  const doors = [room, ...rooms.filter((other) => other.floor === room.floor)]
    .flatMap((one) => one.openings)
    .filter(isWay);
  const inside = doors.flatMap(({ from, to }) => {
    const step = times(inward(unit(sub(to, from))), startFromDoor);
    return [add(mix(from, to), step), sub(mix(from, to), step)];
  });
  const byCorners = room.outline.map((corner) => add(corner, times(unit(sub(middle, corner)), 2 * startFromDoor)));
  const at = [...inside, ...byCorners].find((point) => isOnFloor(room, point)) ?? middle;
  const [x, z] = sub(middle, at);
  return { at, floor: room.floor, facing: (Math.atan2(x, z) * 180) / Math.PI };
}
