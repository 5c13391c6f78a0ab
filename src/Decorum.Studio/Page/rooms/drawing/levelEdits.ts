/** Changes to a plan's text that concern more than one room: stairs, and the names by which rooms are known. */
import type { Drawn, Point, Stair } from "../../model";
import { add, contains, snap } from "../../points";
import { append, get, put, remove, set } from "../../project/splice";
import { isOnStorey } from "./newRoom";

/** The lowest room over a point that is above some floor. */
const roomAbove = (rooms: Drawn[], point: Point, floor: number): Drawn | undefined =>
  rooms.filter((room) => room.floor > floor && contains(room.outline, point)).toSorted((a, b) => a.floor - b.floor)[0];

/** They lead to the room above their head, or else out of the level. */
export function addStairs(text: string, rooms: Drawn[], storey: number, from: Point, to: Point): string {
  const lower = rooms.find((room) => isOnStorey(room, storey) && contains(room.outline, from));
  if (!lower) throw new Error("Stairs start on a floor. Drag from their foot, inside a room, to their head.");
  const upper = roomAbove(rooms, to, lower.floor);
  return append(text, ["stairs"], { from, to, rooms: [lower.id, upper?.id ?? null] });
}

/** Gives the stairs that led up to nothing a room that has been drawn over them. */
export function joinStairs(
  text: string,
  stairs: Stair[],
  rooms: Drawn[],
  added: Pick<Drawn, "id" | "floor" | "outline">,
): string {
  let changed = text;
  for (const [i, { lower, upper, line }] of stairs.entries()) {
    const foot = rooms.find((room) => room.id === lower);
    const isOver = foot && added.floor > foot.floor && contains(added.outline, line.at(-1)!);
    if (upper === null && isOver) changed = set(changed, ["stairs", i, "rooms", 1], added.id);
  }
  return changed;
}

/** Writes a stair's middle line, in whichever way its text gives it. */
export function setStairLine(text: string, index: number, line: Point[]): string {
  const path = ["stairs", index];
  const points = line.map((point) => snap(point));
  const bends = points.slice(1, -1);
  const changes = { at: undefined, facing: undefined, from: points[0], to: points.at(-1), bends: bends[0] && bends };
  return Object.entries(changes).reduce((now, [key, value]) => put(now, [...path, key], value), text);
}

export const moveStair = (text: string, index: number, stair: Stair, by: Point): string =>
  setStairLine(
    text,
    index,
    stair.line.map((point) => add(point, by)),
  );

export function removeStair(text: string, index: number): string {
  const rest = remove(text, ["stairs", index]);
  return get(rest, ["stairs", 0]) === undefined ? remove(rest, ["stairs"]) : rest;
}

/** The stairs and the repeats that name the room follow. */
export function renameRoom(text: string, rooms: Drawn[], stairs: Stair[], index: number, name: string): string {
  const old = rooms[index]!.id;
  if (name === "" || name.includes("/")) throw new Error("A room needs a name, without a slash in it.");
  if (rooms.some((room) => room.id === name)) throw new Error(`Another room is named "${name}". Pick another name.`);
  let changed = set(text, ["rooms", index, "id"], name);
  for (const [i, room] of rooms.entries())
    if (room.repeats === old) changed = set(changed, ["rooms", i, "repeat"], name);
  for (const [i, { lower, upper }] of stairs.entries()) {
    const end = [lower, upper].indexOf(old);
    if (end >= 0) changed = set(changed, ["stairs", i, "rooms", end], name);
  }
  return changed;
}

/** Its stairs go with it. */
export function removeRoom(text: string, rooms: Drawn[], stairs: Stair[], index: number): string {
  const { id } = rooms[index]!;
  let changed = remove(text, ["rooms", index]);
  // Last first, so that the others keep their places in the list.
  for (const [i, { lower, upper }] of [...stairs.entries()].toReversed())
    if (lower === id || upper === id) changed = removeStair(changed, i);
  return changed;
}
