/** The plan from above, in which rooms are drawn, and corners, walls, openings and items are dragged. */
import { useState } from "preact/hooks";
import { Label, Map, type Mover, follow, movable, pointOf } from "../controls/Map";
import type { Drawn, Item, Point, Room } from "../model";
import { add, edges, extent, mix, nearestEdge, outline, rectangle, snap } from "../points";
import type { Layer } from "./overlays";
import { type Session, choice } from "./session";
import { RoomShape, addRoom, grid } from "./shapeEdits";

export const tools = ["Select", "Room", "Door", "Window"] as const;
export type Tool = (typeof tools)[number];

interface Props {
  session: Session;
  drawn: Drawn[];
  rooms: Room[];
  subject: string;
  tool: Tool;
  onUsed: () => void;
  shows: (item: Item, room: Room) => boolean;
  layers: (room: Room) => Layer[];
}

function lines([min, max]: [Point, Point], pixel: number): string {
  const step = 10 ** Math.max(0, Math.ceil(Math.log10(pixel * 12)));
  const each = (axis: 0 | 1): number[] =>
    Array.from({ length: (max[axis] - min[axis]) / step + 2 }, (_, i) => (Math.floor(min[axis] / step) + i) * step);
  return (
    each(0)
      .map((x) => `M${x},${min[1]}V${max[1]}`)
      .join("") +
    each(1)
      .map((z) => `M${min[0]},${z}H${max[0]}`)
      .join("")
  );
}

/** What the shapes of one room need in order to be dragged, and to take the keys that change them. */
function handles(session: Session, room: Drawn) {
  const shape = new RoomShape(room, session.drawn.indexOf(room));
  const handle = (
    label: string,
    change: (text: string, by: Point) => string,
    keys: Record<string, (text: string) => string> = {},
  ) => {
    const moves = movable(() => {
      const apply = session.begin();
      return (by) => apply((text) => change(text, by));
    }, grid);
    return !session.editable
      ? {}
      : {
          ...moves,
          tabindex: 0,
          role: "button",
          "aria-label": label,
          onDblClick: () => keys.Enter && session.begin()(keys.Enter),
          onKeyDown(event: KeyboardEvent): void {
            const action = keys[event.key === "Backspace" ? "Delete" : event.key];
            if (!action) return moves.onKeyDown(event);
            event.stopPropagation();
            session.begin()(action);
          },
        };
  };
  return { shape, handle };
}

function Openings({ session, room }: { session: Session; room: Drawn }) {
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

function Corners({ session, room, pixel }: { session: Session; room: Drawn; pixel: number }) {
  const { shape, handle } = handles(session, room),
    middle = mix(...extent(room.outline));
  return (
    <>
      {edges(room.outline).map((wall, i) => (
        <circle
          key={`wall${i}`}
          class="handle wall"
          cx={mix(...wall)[0]}
          cy={mix(...wall)[1]}
          r={4.5 * pixel}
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
          r={6 * pixel}
          {...handle(`${room.id} corner ${i + 1}`, (text, by) => shape.moveCorner(text, i, by), {
            Delete: (text) => shape.removeCorner(text, i),
          })}
        >
          <title>Drag the corner. Delete removes it.</title>
        </circle>
      ))}
      <path
        class="handle"
        d={outline([rectangle(add(middle, [-6 * pixel, 12 * pixel]), add(middle, [6 * pixel, 24 * pixel]))])}
        {...handle(`Move ${room.id}`, (text, by) => shape.move(text, by))}
      >
        <title>Drag to move the room</title>
      </path>
    </>
  );
}

export function PlanView({ session, drawn, rooms, subject, tool, onUsed, shows, layers }: Props) {
  const [sketch, setSketch] = useState<Point[]>([]);

  function press(at: Point, down: PointerEvent, svg: SVGSVGElement): boolean {
    const nearest = drawn.toSorted((a, b) => nearestEdge(a.outline, at).off - nearestEdge(b.outline, at).off)[0];
    if (tool === "Room") {
      follow(down, (event, done) => {
        setSketch(done ? [] : rectangle(snap(at, grid), snap(pointOf(event, svg), grid)));
        if (!done) return;
        session.begin()((text) => {
          const added = addRoom(text, session.drawn, drawn[0]?.floor ?? 0, [at, pointOf(event, svg)]);
          choice.value = { room: added.id };
          return added.text;
        });
        onUsed();
      });
    } else if (tool !== "Select" && nearest) {
      session.begin()((text) =>
        new RoomShape(nearest, session.drawn.indexOf(nearest)).addOpening(
          text,
          tool === "Door" ? "door" : "window",
          [],
          at,
        ),
      );
      onUsed();
    } else if (down.target === svg) {
      choice.value = {};
    }
    return tool !== "Select";
  }

  const carry = (room: Room, item: Item) => (): Mover => {
    choice.value = { room: room.id, item: item.id };
    return (by, done) => {
      setSketch(done || !session.editable ? [] : item.footprint.map((corner) => add(corner, snap(by, 0.05))));
      if (done) session.move(room, item, add(item.middle, snap(by, 0.05)));
    };
  };

  return (
    <Map label="Plan" fit={extent(drawn.flatMap((room) => room.outline))} subject={subject} onPress={press}>
      {(pixel, view) => (
        <>
          <path class="grid" d={lines(view, pixel)} />
          <g pointer-events={tool === "Select" ? undefined : "none"}>
            {drawn.map((room) => (
              <path
                key={room.id}
                class={room === session.shape ? "room chosen" : "room"}
                data-room={room.id}
                d={outline([room.outline, ...room.holes])}
                onPointerDown={() => {
                  choice.value = { room: room.id };
                }}
              />
            ))}
            {rooms.flatMap((room) =>
              room.items
                .filter((item) => shows(item, room))
                .toSorted((a, b) => a.high - b.high)
                .map((item) => (
                  <path
                    key={item.id}
                    data-item={item.id}
                    data-prop={item.prop}
                    d={outline([item.footprint])}
                    onPointerDown={movable(carry(room, item), 0).onPointerDown}
                    class={`item ${item.rug ? "rug" : item.mount}${item.pin >= 0 ? " pinned" : ""}${item === session.item ? " chosen" : ""}`}
                  />
                )),
            )}
            {rooms.flatMap((room) =>
              layers(room).map((layer) => (
                <g
                  key={room.id + layer.name}
                  class="overlay"
                  data-layer={layer.name}
                  fill={layer.colour}
                  fill-opacity={layer.outlined ? 0.18 : 0.35}
                  stroke={layer.outlined ? layer.colour : "none"}
                >
                  {layer.outlined ? (
                    layer.shapes.map((shape, i) => (
                      <path key={i} d={outline([shape.corners])} pointer-events={shape.title ? "stroke" : undefined}>
                        {shape.title && <title>{shape.title}</title>}
                      </path>
                    ))
                  ) : (
                    <path d={outline(layer.shapes.map((shape) => shape.corners))} />
                  )}
                </g>
              )),
            )}
            {drawn.map((room) => (
              <Openings key={room.id} session={session} room={room} />
            ))}
            {drawn
              .filter((room) => pixel < 0.06 || room === session.shape)
              .map((room) => (
                <Label key={room.id} at={mix(...extent(room.outline))} pixel={pixel} text={room.id} />
              ))}
            {session.editable && session.shape && !session.item && drawn.includes(session.shape) && (
              <Corners session={session} room={session.shape} pixel={pixel} />
            )}
          </g>
          {sketch.length > 0 && <path class="sketch" d={outline([sketch])} />}
        </>
      )}
    </Map>
  );
}
