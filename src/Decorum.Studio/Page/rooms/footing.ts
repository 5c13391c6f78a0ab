/** Where someone can stand in a level: on its floors, in its doorways and on its stairs. Furniture is in their way. */
import type { Drawn, Opening, Point, Room, Stair } from "../model";
import { add, contains, distance, dot, extent, inward, mix, nearestEdge, sub, times, unit } from "../points";
import type { Footing, Ground, Stance, Walk } from "../three/Walker";
import { flightOf, legsOf } from "./drawing/StairShape";

/** In metres. The eyes keep this far from a wall, which they would otherwise see through. */
const wallGap = 0.2;
/** Less than a character's radius, so that every walkway is easy to steer along. */
const furnitureGap = 0.15;
/** From the face of a wall, each way. It spans a thick wall and the gap on either side. */
const doorwayReach = 0.65;
const highestStep = 0.5;
const headroom = 2;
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

const footingIn =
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

/** The outline of each piece of furniture, and each fixture, that stops someone on some floor. */
function obstaclesIn(drawn: Drawn[], furnished: Room[]): { floor: number; ring: Point[] }[] {
  const furniture = furnished.flatMap(({ floor, items }) =>
    items.filter((item) => item.obstacle).map((item) => ({ floor, ring: item.footprint })),
  );
  const fixtures = drawn.flatMap(({ floor, fixtures: all }) =>
    all
      .filter(({ kind, low, high }) => kind === "gap" || (high > highestStep && low < headroom))
      .map(({ corners }) => ({ floor, ring: corners })),
  );
  return [...furniture, ...fixtures];
}

/** Whether someone who is not climbing it would be in the side of a flight, or over its well. */
function bumpsFlight(stair: Stair, rooms: Drawn[], at: Point, height: number): boolean {
  const isFlight = stair.kind === "stairs" || stair.kind === "ramp";
  const tread = isFlight ? heightOn(stair, rooms, at) : undefined;
  if (tread === undefined || !legsOf(stair.line).some((leg) => contains(flightOf(leg, stair.width), at))) return false;
  const rise = tread - height;
  const isUpstairs = rooms.some((room) => room.id === stair.upper && Math.abs(room.floor - height) < highestStep);
  return rise > 0 ? rise < headroom : isUpstairs;
}

function bumpsIn(drawn: Drawn[], stairs: Stair[], furnished: Room[]): Ground["bumps"] {
  const obstacles = obstaclesIn(drawn, furnished);
  const bumpsStairs: Ground["bumps"] = (at, height) => {
    const isClimbing = stairs.some((stair) => Math.abs((heightOn(stair, drawn, at) ?? NaN) - height) < highestStep);
    return !isClimbing && stairs.some((stair) => bumpsFlight(stair, drawn, at, height));
  };
  return (at, height) =>
    bumpsStairs(at, height) ||
    obstacles.some(
      ({ floor, ring }) =>
        Math.abs(floor - height) < highestStep && (contains(ring, at) || nearestEdge(ring, at).off < furnitureGap),
    );
}

/** Just inside a door of a room, or else by a corner, facing its middle. */
function stanceIn(room: Drawn, rooms: Drawn[], bumps: Ground["bumps"]): Stance {
  const middle = mix(...extent(room.outline));
  const doors = [room, ...rooms.filter((other) => other.floor === room.floor)]
    .flatMap((one) => one.openings)
    .filter(isWay);
  const inside = doors.flatMap(({ from, to }) => {
    const step = times(inward(unit(sub(to, from))), startFromDoor);
    return [add(mix(from, to), step), sub(mix(from, to), step)];
  });
  const byCorners = room.outline.map((corner) => add(corner, times(unit(sub(middle, corner)), 2 * startFromDoor)));
  const onFloor = [...inside, ...byCorners].filter((point) => isOnFloor(room, point));
  const at = onFloor.find((point) => !bumps(point, room.floor)) ?? onFloor[0] ?? middle;
  const [x, z] = sub(middle, at);
  return { at, floor: room.floor, facing: (Math.atan2(x, z) * 180) / Math.PI };
}

export function walkThrough(drawn: Drawn[], stairs: Stair[], furnished: Room[], start: Drawn): Walk {
  const bumps = bumpsIn(drawn, stairs, furnished);
  return { start: () => stanceIn(start, drawn, bumps), ground: { footing: footingIn(drawn, stairs), bumps } };
}
