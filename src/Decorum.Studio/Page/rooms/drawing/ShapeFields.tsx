/** The fields for a room's name and its measures. */
import { useRef } from "preact/hooks";
import { Amount, Words } from "../../controls/fields";
import type { Drawn, Point } from "../../model";
import { distance, dot, edges, extent, inward, mix, round, sub, turned } from "../../points";
import { continues } from "../../project/files";
import { put } from "../../project/splice";
import type { Session } from "../session";
import { inRoom } from "./shapeEdits";
import { JoinedRooms } from "./sharedWalls";

/** In metres. */
const leastSpan = 0.5;
const squareSlack = 0.001;

/** A room's width and depth in its own frame, if it is a rectangle there. */
function sizeOf(room: Drawn): Point | undefined {
  const corners = room.outline.map((corner) => inRoom(room, corner));
  const isSquare = edges(corners).every(([a, b]) => Math.min(...sub(a, b).map(Math.abs)) < squareSlack);
  const [low, high] = extent(corners);
  return corners.length === 4 && isSquare ? sub(high, low) : undefined;
}

/** Pushes the far wall of a rectangle out by some metres, with the walls that are joined to it. */
function grow(text: string, all: Drawn[], room: Drawn, axis: number, metres: number): string {
  const outward = turned(axis === 0 ? [1, 0] : [0, 1], room.turn);
  const walls = edges(room.outline);
  const reaches = walls.map((wall) => dot(mix(...wall), outward));
  const far = reaches.indexOf(Math.max(...reaches));
  const [from, to] = walls[far]!;
  const side = dot(inward(sub(to, from)), outward) / distance(from, to);
  return new JoinedRooms(all, room).pushWall(text, far, metres * side);
}

/**
 * Sizes that are typed in a row are one gesture, so that each is made to the plan as it was before the first. A door
 * that a slip has pushed along its wall then goes back.
 */
function Span({ session, room, axis, span }: { session: Session; room: Drawn; axis: number; span: number }) {
  const gesture = useRef<{ resize?: (to: number) => void }>({});
  const resize = (to: number): void => {
    if (!continues(gesture.current)) {
      gesture.current = {};
      const change = session.begin(gesture.current);
      gesture.current.resize = (size) => change((text) => grow(text, session.drawn, room, axis, size - span));
    }
    gesture.current.resize!(to);
  };
  return (
    <Amount label={axis === 0 ? "Width" : "Depth"} least={leastSpan} value={round(span, 0.001)} onEnter={resize} />
  );
}

export function ShapeFields({ session, room }: { session: Session; room: Drawn }) {
  const { index } = session;
  const write = (key: string, value: number): void => session.change((text) => put(text, ["rooms", index, key], value));
  return (
    <>
      <Words label="Name" value={room.id} onEnter={(name) => void session.rename(name)} />
      {sizeOf(room)?.map((span, axis) => (
        <Span key={axis} session={session} room={room} axis={axis} span={span} />
      ))}
      <Amount label="Height" least={leastSpan} value={room.height} onEnter={(to) => write("height", to)} />
      <Amount label="Floor at" value={room.floor} onEnter={(to) => write("floor", to)} />
    </>
  );
}
