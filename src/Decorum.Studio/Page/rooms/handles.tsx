/** The shapes in the plan by which a room, its corners, its walls and its openings are changed. */
import { type Mover, movable } from "../controls/dragging";
import type { Drawn, Point } from "../model";
import { add, edges, extent, mix, outline, rectangle, times } from "../points";
import type { Session } from "./session";
import { RoomShape, grid } from "./shapeEdits";

/** In pixels. The square that moves a room stands below its label. */
const wallRadius = 4.5;
const cornerRadius = 6;
const gripFrom: Point = [-6, 12];
const gripTo: Point = [6, 24];

/** What the shapes of one room need in order to be dragged, and to take the keys that change them. */
function handles(session: Session, room: Drawn) {
  const shape = new RoomShape(room, session.drawn.indexOf(room));
  const handle = (
    label: string,
    change: (text: string, by: Point) => string,
    keys: Record<string, (text: string) => string> = {},
  ) => {
    if (!session.editable) return {};
    const beginMove = (): Mover => {
      const gesture = session.begin();
      return (by) => gesture((text) => change(text, by));
    };
    const moves = movable(beginMove, grid);
    return {
      ...moves,
      tabindex: 0,
      role: "button" as const,
      "aria-label": label,
      onDblClick: () => keys.Enter && session.apply(keys.Enter),
      onKeyDown(event: KeyboardEvent): void {
        const action = keys[event.key === "Backspace" ? "Delete" : event.key];
        if (!action) return moves.onKeyDown(event);
        event.stopPropagation();
        session.apply(action);
      },
    };
  };
  return { shape, handle };
}

export function Openings({ session, room }: { session: Session; room: Drawn }) {
  const { shape, handle } = handles(session, room);
  return (
    <>
      {room.openings.map((gap, i) => (
        <path
          key={i}
          class={`opening ${gap.kind}`}
          d={`M${gap.from}L${gap.to}`}
          {...handle(
            `${room.id} ${gap.kind} ${i + 1}`,
            (text, by) => shape.moveOpening(text, i, add(mix(gap.from, gap.to), by)),
            { Delete: (text) => shape.removeOpening(text, i) },
          )}
        />
      ))}
    </>
  );
}

export function Corners({ session, room, pixel }: { session: Session; room: Drawn; pixel: number }) {
  const { shape, handle } = handles(session, room);
  const middle = mix(...extent(room.outline));
  const grip = rectangle(add(middle, times(gripFrom, pixel)), add(middle, times(gripTo, pixel)));
  return (
    <>
      {edges(room.outline).map((wall, i) => (
        <circle
          key={`wall${i}`}
          class="handle wall"
          cx={mix(...wall)[0]}
          cy={mix(...wall)[1]}
          r={wallRadius * pixel}
          {...handle(`${room.id} wall ${i + 1}`, (text, by) => shape.moveWall(text, i, by), {
            Enter: (text) => shape.splitWall(text, i),
          })}
        >
          <title>Drag to push the wall. Double-click or Enter adds a corner.</title>
        </circle>
      ))}
      {room.outline.map(([x, z], i) => (
        <circle
          key={`corner${i}`}
          class="handle"
          cx={x}
          cy={z}
          r={cornerRadius * pixel}
          {...handle(`${room.id} corner ${i + 1}`, (text, by) => shape.moveCorner(text, i, by), {
            Delete: (text) => shape.removeCorner(text, i),
          })}
        >
          <title>Drag the corner. Delete removes it.</title>
        </circle>
      ))}
      <path class="handle" d={outline([grip])} {...handle(`Move ${room.id}`, (text, by) => shape.move(text, by))}>
        <title>Drag to move the room</title>
      </path>
    </>
  );
}
