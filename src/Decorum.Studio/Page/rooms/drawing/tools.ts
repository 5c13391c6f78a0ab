/** What a press on the plan does while a tool is picked. */
import { signal } from "@preact/signals";
import { follow, pointOf } from "../../controls/dragging";
import type { Drawn, Opening, Point } from "../../model";
import { nearestEdge, rectangle, snap } from "../../points";
import { type Session, choice } from "../session";
import { addStairs } from "./levelEdits";
import { RoomShape } from "./shapeEdits";
import { Magnet, grid, snapPixels } from "./snapping";
import { flightOf, usualStairWidth } from "./StairShape";

/** Each with how it is used. */
export const toolHints = {
  Select: "",
  Room: "Drag out a room. It snaps to its neighbours.",
  Door: "Click a wall to put a door in it.",
  Window: "Click a wall to put a window in it.",
  Stairs: "Drag from the foot of the stairs to their head.",
  Lock: "Click a door to lock it, or to unlock it.",
};
export type Tool = keyof typeof toolHints;
export const tools = Object.keys(toolHints) as Tool[];
export const tool = signal<Tool>("Select");
/** The outline of what is being dragged out. */
export const sketch = signal<Point[]>([]);

/** The storey that is drawn on. */
export interface Sheet {
  session: Session;
  floor: number;
  rooms: Drawn[];
  /** The rooms of the storey below. */
  below: Drawn[];
}

export interface Press {
  at: Point;
  down: PointerEvent;
  svg: SVGSVGElement;
  /** The metres in a pixel. */
  pixel: number;
}

/** Sketches a shape from the press to the pointer, and makes it when that is let go. */
function dragOut(
  { at, down, svg }: Press,
  place: (point: Point) => Point,
  shape: (from: Point, to: Point) => Point[],
  make: (from: Point, to: Point) => void,
): void {
  const from = place(at);
  follow(down, (event, done) => {
    const to = place(pointOf(event, svg));
    sketch.value = done ? [] : shape(from, to);
    if (!done) return;
    make(from, to);
    tool.value = "Select";
  });
}

function drawRoom({ session, floor, rooms, below }: Sheet, press: Press): void {
  const magnet = new Magnet([...rooms, ...below], snapPixels * press.pixel);
  dragOut(
    press,
    (point) => magnet.point(point),
    rectangle,
    (from, to) => session.drawRoom(floor, [from, to]),
  );
}

function drawStairs({ session, floor }: Sheet, press: Press): void {
  const make = (from: Point, to: Point): void =>
    session.apply((text) => {
      const added = addStairs(text, session.drawn, floor, from, to);
      choice.value = { stair: session.stairs.length };
      return added;
    });
  dragOut(
    press,
    (point) => snap(point, grid),
    (from, to) => flightOf([from, to], usualStairWidth),
    make,
  );
}

function addOpening({ session, rooms }: Sheet, kind: Opening["kind"], at: Point): void {
  const gapTo = (room: Drawn): number => nearestEdge(room.outline, at).off;
  const nearest = rooms.toSorted((a, b) => gapTo(a) - gapTo(b))[0];
  if (!nearest) return;
  const shape = new RoomShape(nearest, session.drawn.indexOf(nearest));
  session.apply((text) => shape.addOpening(text, kind, [], at));
  choice.value = { room: nearest.id, opening: nearest.openings.length };
  tool.value = "Select";
}

function switchLock({ session, rooms }: Sheet, at: Point): void {
  const doors = rooms.flatMap((room) =>
    room.openings
      .map(({ kind, from, to }, opening) => ({ room, opening, kind, off: nearestEdge([from, to], at).off }))
      .filter(({ kind }) => kind !== "window"),
  );
  const nearest = doors.toSorted((a, b) => a.off - b.off)[0];
  if (!nearest) return;
  const { room, opening } = nearest;
  const shape = new RoomShape(room, session.drawn.indexOf(room));
  session.apply((text) => shape.switchLock(text, opening));
  choice.value = { room: room.id, opening };
  tool.value = "Select";
}

export function applyTool(sheet: Sheet, press: Press): void {
  const uses: Record<Tool, () => void> = {
    Select: () => {},
    Room: () => drawRoom(sheet, press),
    Door: () => addOpening(sheet, "door", press.at),
    Window: () => addOpening(sheet, "window", press.at),
    Stairs: () => drawStairs(sheet, press),
    Lock: () => switchLock(sheet, press.at),
  };
  uses[tool.value]();
}
