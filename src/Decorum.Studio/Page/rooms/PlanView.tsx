/** The plan from above, in which rooms are drawn, and corners, walls, openings and items are dragged. */
import { useState } from "preact/hooks";
import { type Mover, follow, movable, pointOf } from "../controls/dragging";
import { classes } from "../controls/fields";
import { Label, Map } from "../controls/Map";
import type { Drawn, Fixture, Item, Opening, Point, Room } from "../model";
import { add, extent, mix, nearestEdge, outline, rectangle, snap } from "../points";
import { Corners, Openings } from "./handles";
import { itemGrid } from "./itemEdits";
import type { Layer } from "./overlays";
import { type Session, choice } from "./session";
import { RoomShape, grid } from "./shapeEdits";

/** The least pixels between the lines of the grid. */
const leastGridGap = 12;
/** The metres in a pixel from which labels would crowd, so that only the chosen room has one. */
const crowdedPixel = 0.06;
/** In metres. A fixture that starts higher is drawn as a plan draws a beam, in broken lines. */
const overheadHeight = 1;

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

/** Lines a metre apart, or a power of ten where those would be too close. */
function gridLines([min, max]: [Point, Point], pixel: number): string {
  const step = 10 ** Math.max(0, Math.ceil(Math.log10(pixel * leastGridGap)));
  const marksAlong = (axis: 0 | 1): number[] => {
    const first = Math.floor(min[axis] / step);
    const length = (max[axis] - min[axis]) / step + 2;
    return Array.from({ length }, (_, i) => (first + i) * step);
  };
  const upright = marksAlong(0).map((x) => `M${x},${min[1]}V${max[1]}`);
  const level = marksAlong(1).map((z) => `M${min[0]},${z}H${max[0]}`);
  return upright.join("") + level.join("");
}

function Overlay({ layer }: { layer: Layer }) {
  const { name, colour, outlined, shapes } = layer;
  return (
    <g
      class="overlay"
      data-layer={name}
      fill={colour}
      fill-opacity={outlined ? 0.18 : 0.35}
      stroke={outlined ? colour : "none"}
    >
      {outlined ? (
        shapes.map((shape, i) => (
          <path key={i} d={outline([shape.corners])} pointer-events={shape.title ? "stroke" : undefined}>
            {shape.title && <title>{shape.title}</title>}
          </path>
        ))
      ) : (
        <path d={outline(shapes.map((shape) => shape.corners))} />
      )}
    </g>
  );
}

/** The level's own solids, lowest first, and the gaps in its walls. */
function Fixtures({ fixtures }: { fixtures: Fixture[] }) {
  return (
    <g pointer-events="none">
      {fixtures
        .filter((fixture) => fixture.kind !== "gap" || fixture.low < overheadHeight)
        .toSorted((a, b) => a.high - b.high)
        .map(({ corners, kind, low }, i) => (
          <path key={i} class={classes("fixture", kind, low >= overheadHeight && "overhead")} d={outline([corners])} />
        ))}
    </g>
  );
}

export function PlanView({ session, drawn, rooms, subject, tool, onUsed, shows, layers }: Props) {
  const [sketch, setSketch] = useState<Point[]>([]);

  function dragOutRoom(from: Point, down: PointerEvent, svg: SVGSVGElement): void {
    follow(down, (event, done) => {
      const to = pointOf(event, svg);
      setSketch(done ? [] : rectangle(snap(from, grid), snap(to, grid)));
      if (!done) return;
      session.drawRoom(drawn[0]?.floor ?? 0, [from, to]);
      onUsed();
    });
  }

  function addOpening(kind: Opening["kind"], at: Point): void {
    const gapTo = (room: Drawn): number => nearestEdge(room.outline, at).off;
    const nearest = drawn.toSorted((a, b) => gapTo(a) - gapTo(b))[0]!;
    const shape = new RoomShape(nearest, session.drawn.indexOf(nearest));
    session.apply((text) => shape.addOpening(text, kind, [], at));
    onUsed();
  }

  /** Says whether the tool took the press. */
  function press(at: Point, down: PointerEvent, svg: SVGSVGElement): boolean {
    if (tool === "Room") dragOutRoom(at, down, svg);
    else if (tool !== "Select" && drawn.length > 0) addOpening(tool === "Door" ? "door" : "window", at);
    else if (down.target === svg) choice.value = {};
    return tool !== "Select";
  }

  /** Chooses an item, and sketches where it would go until it is let go. */
  function carry(room: Room, item: Item): Mover {
    choice.value = { room: room.id, item: item.id };
    return (by, done) => {
      const shift = snap(by, itemGrid);
      setSketch(done || !session.editable ? [] : item.footprint.map((corner) => add(corner, shift)));
      if (done) session.move(room, item, add(item.middle, shift));
    };
  }

  /** Lowest first, so that each covers what it stands on. */
  const itemsOf = (room: Room) =>
    room.items
      .filter((item) => shows(item, room))
      .toSorted((a, b) => a.high - b.high)
      .map((item) => (
        <path
          key={item.id}
          data-item={item.id}
          data-prop={item.prop}
          d={outline([item.footprint])}
          onPointerDown={movable(() => carry(room, item), 0).onPointerDown}
          class={classes(
            "item",
            item.rug ? "rug" : item.mount,
            item.pin >= 0 && "pinned",
            item === session.item && "chosen",
          )}
        />
      ));

  return (
    <Map label="Plan" fit={extent(drawn.flatMap((room) => room.outline))} subject={subject} onPress={press}>
      {(pixel, view) => (
        <>
          <path class="grid" d={gridLines(view, pixel)} />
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
            <Fixtures fixtures={drawn.flatMap((room) => room.fixtures)} />
            {rooms.flatMap(itemsOf)}
            {rooms.flatMap((room) => layers(room).map((layer) => <Overlay key={room.id + layer.name} layer={layer} />))}
            {drawn.map((room) => (
              <Openings key={room.id} session={session} room={room} />
            ))}
            {drawn
              .filter((room) => pixel < crowdedPixel || room === session.shape)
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
