/** The shapes in the plan by which a room, its corners, its walls and its openings are changed. */
import { type Mover, movable } from "../../controls/dragging";
import { classes } from "../../controls/fields";
import type { Drawn, Point } from "../../model";
import { add, edges, extent, mix, outline, rectangle, times } from "../../points";
import { type Session, choice } from "../session";
import { Padlock } from "./planMarks";
import { RoomShape } from "./shapeEdits";
import { JoinedRooms } from "./sharedWalls";
import { Magnet, grid, snapPixels } from "./snapping";

/** In pixels. The square that moves a room stands below its label. */
const wallRadius = 4.5;
export const cornerRadius = 6;
const gripFrom: Point = [-6, 12];
const gripTo: Point = [6, 24];

type Change = (text: string) => string;
type Move = (text: string, by: Point, cause: PointerEvent | KeyboardEvent) => string;

/** What a shape needs in order to be dragged, and to take the keys that change it. */
export function handle(session: Session, label: string, move: Move, keys: Record<string, Change> = {}) {
  if (!session.editable) return {};
  const beginMove = (): Mover => {
    const gesture = session.begin();
    return (by, _, cause) => gesture((text) => move(text, by, cause));
  };
  const moves = movable(beginMove, grid);
  return {
    ...moves,
    tabindex: 0,
    role: "button" as const,
    "aria-label": label,
    onDblClick: () => keys.Enter && session.apply(keys.Enter),
    onKeyDown(event: KeyboardEvent): void {
      const key = event.key === "Backspace" ? "Delete" : event.key;
      const action = keys[key];
      if (!action) return moves.onKeyDown(event);
      event.stopPropagation();
      session.apply(action);
      if (key === "Delete") choice.value = { room: choice.value.room, leftOver: true };
    },
  };
}

interface Props {
  session: Session;
  room: Drawn;
  /** The metres in a pixel. */
  pixel: number;
}

export function Openings({ session, room, pixel }: Props) {
  const shape = new RoomShape(room, session.drawn.indexOf(room));
  return (
    <>
      {room.openings.map((gap, i) => (
        <g key={i}>
          <path
            class={classes("opening", gap.kind, room === session.shape && i === choice.value.opening && "chosen")}
            d={`M${gap.from}L${gap.to}`}
            onFocus={() => {
              choice.value = { room: room.id, opening: i };
            }}
            {...handle(session, `${room.id} ${gap.kind} ${i + 1}`, (text, by) =>
              shape.moveOpening(text, i, add(mix(gap.from, gap.to), by)),
            )}
          />
          {gap.lock && <Padlock at={mix(gap.from, gap.to)} pixel={pixel} />}
        </g>
      ))}
    </>
  );
}

export function Corners({ session, room, pixel, neighbours }: Props & { neighbours: Drawn[] }) {
  const shape = new RoomShape(room, session.drawn.indexOf(room));
  const middle = mix(...extent(room.outline));
  const grip = rectangle(add(middle, times(gripFrom, pixel)), add(middle, times(gripTo, pixel)));
  // An arrow key's step is too short to get away from a neighbour.
  const magnet = (cause: PointerEvent | KeyboardEvent): Magnet =>
    new Magnet(neighbours, cause instanceof PointerEvent ? snapPixels * pixel : 0);
  const joined = (cause: PointerEvent | KeyboardEvent): JoinedRooms =>
    new JoinedRooms(session.drawn, room, cause.altKey);
  return (
    <>
      {edges(room.outline).map((wall, i) => (
        <circle
          key={`wall${i}`}
          class="handle wall"
          cx={mix(...wall)[0]}
          cy={mix(...wall)[1]}
          r={wallRadius * pixel}
          {...handle(
            session,
            `${room.id} wall ${i + 1}`,
            (text, by, cause) => joined(cause).pushWall(text, i, magnet(cause).push(wall, by)),
            { Enter: (text) => shape.splitWall(text, i), Delete: (text) => text },
          )}
        >
          <title>Drag to push the wall; with Alt, only this room's side. Double-click or Enter adds a corner.</title>
        </circle>
      ))}
      {room.outline.map((corner, i) => (
        <circle
          key={`corner${i}`}
          class="handle"
          cx={corner[0]}
          cy={corner[1]}
          r={cornerRadius * pixel}
          {...handle(
            session,
            `${room.id} corner ${i + 1}`,
            (text, by, cause) => joined(cause).moveCorner(text, i, magnet(cause).point(add(corner, by))),
            { Delete: (text) => shape.removeCorner(text, i) },
          )}
        >
          <title>Drag the corner; with Alt, only this room's. Delete removes it.</title>
        </circle>
      ))}
      <path
        class="handle"
        d={outline([grip])}
        {...handle(session, `Move ${room.id}`, (text, by, cause) =>
          shape.move(text, magnet(cause).shift(room.outline, by)),
        )}
      >
        <title>Drag to move the room</title>
      </path>
    </>
  );
}
