/** The plan from above, in which rooms are drawn, and corners, walls, openings and items are dragged. */
import { type Mover, movable } from "../controls/dragging";
import { classes } from "../controls/fields";
import { Label, Map } from "../controls/Map";
import type { Drawn, Item, LootInScene, Point, Preview, Room } from "../model";
import { add, contains, extent, mix, outline, sub } from "../points";
import { type Aim, carry, colourOf, propInHand } from "./carrying";
import { Corners, Openings } from "./drawing/handles";
import { Fixtures, Grid, Mistake, Overlay, Sizes, Water } from "./drawing/planMarks";
import { StairShape } from "./drawing/StairShape";
import { type Sheet, applyTool, sketch, tool } from "./drawing/tools";
import { isPinned } from "./ItemPanel";
import { nudge } from "./keys";
import type { Layer } from "./overlays";
import { lootColours } from "./sceneLoot";
import { choice, chooseRoom, framed } from "./session";

/** The metres in a pixel from which labels would crowd, so that only the chosen room has one. */
const crowdedPixel = 0.06;
/** Metres in view around what is framed, for its sizes and for drawing beside it. */
const surround: Point = [0.7, 0.7];
/** In pixels. */
const lootRadius = 6;

interface Props {
  sheet: Sheet;
  rooms: Room[];
  subject: string;
  shows: (item: Item, room: Room) => boolean;
  layers: (room: Room) => Layer[];
  loot: LootInScene["items"];
  preview?: Preview;
}

function frameOf(points: Point[]): [Point, Point] {
  const [low, high] = extent(points);
  return [sub(low, surround), add(high, surround)];
}

export function PlanView({ sheet, rooms, subject, shows, layers, loot, preview }: Props) {
  const { session, rooms: drawn, below } = sheet;
  const { shape, value } = session;
  const placing = propInHand.value !== undefined;
  const selecting = tool.value === "Select" && !placing;
  const isIn = (among: Drawn[], room: string | null): boolean => among.some(({ id }) => id === room);
  // Stairs that lead up to no room yet show where this storey needs one.
  const stairs = session.stairs.filter(
    ({ lower, upper }) => isIn(drawn, lower) || isIn(drawn, upper) || (upper === null && isIn(below, lower)),
  );
  const showsShape = shape && drawn.includes(shape) && !session.item;
  const focus = drawn.find((room) => room.id === framed.value.plan?.room);

  /** The plan has no heights, so the room says which storey is meant. */
  const aimAt = (at: Point, { altKey }: { altKey: boolean }, otherwise?: Room): Aim => ({
    at,
    room: (drawn.find((room) => contains(room.outline, at)) ?? otherwise)?.id,
    snaps: !altKey,
  });

  /** Says whether a tool took the press. */
  function press(at: Point, down: PointerEvent, svg: SVGSVGElement, pixel: number): boolean {
    if (selecting && down.target === svg) choice.value = {};
    if (placing) carry(session, undefined, aimAt(at, down), true);
    else applyTool(sheet, { at, down, svg, pixel });
    return !selecting;
  }

  /** Chooses an item, and shows where it would go until it is let go. */
  function pickUp(room: Room, item: Item): Mover {
    choice.value = { room: room.id, item: item.id };
    return (by, done, cause) => carry(session, item, aimAt(add(item.middle, by), cause, room), done);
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
          onPointerDown={movable(() => pickUp(room, item), 0).onPointerDown}
          class={classes(
            "item",
            item.rug ? "rug" : item.mount,
            isPinned(item) && "pinned",
            item === session.item && "chosen",
            item.id === preview?.obstacle && "obstacle",
          )}
        />
      ));

  // Read here, since the map calls its child later.
  const sketched = sketch.value;
  return (
    <Map
      label="Plan"
      style={classes(!selecting && "drawing", session.problem !== undefined && "stale")}
      fit={frameOf([...drawn, ...below].flatMap((room) => room.outline))}
      focus={focus && frameOf(focus.outline)}
      subject={`${subject} ${framed.value.plan?.nth}`}
      layer={sheet.floor}
      onPress={press}
      onKey={(event) => nudge(session, event)}
      onHover={(at, event) => placing && carry(session, undefined, aimAt(at, event), false)}
    >
      {(pixel, view) => (
        <>
          <Grid view={view} pixel={pixel} />
          <g pointer-events={selecting ? undefined : "none"}>
            {below.map((room) => (
              <path key={room.id} class="below" d={outline([room.outline])} />
            ))}
            {drawn.map((room) => (
              <path
                key={room.id}
                class={room === shape ? "room chosen" : "room"}
                data-room={room.id}
                d={outline([room.outline, ...room.holes])}
                onPointerDown={() => chooseRoom(room.id, "3D")}
              />
            ))}
            {drawn.map((room, i) => room.water.length > 0 && <Water key={room.id} room={room} id={`shore-${i}`} />)}
            <Fixtures fixtures={drawn.flatMap((room) => room.fixtures)} />
            {stairs.map((stair, i) => (
              <StairShape key={i} session={session} stair={stair} pixel={pixel} />
            ))}
            {rooms.flatMap(itemsOf)}
            {rooms.flatMap((room) => layers(room).map((layer) => <Overlay key={room.id + layer.name} layer={layer} />))}
            {value?.faultPlace && <Mistake place={value.faultPlace} rooms={drawn} pixel={pixel} />}
            {drawn.map((room) => (
              <Openings key={room.id} session={session} room={room} pixel={pixel} />
            ))}
            {drawn
              .filter((room) => pixel < crowdedPixel || room === shape)
              .map((room) => (
                <Label key={room.id} at={mix(...extent(room.outline))} pixel={pixel} text={room.id} />
              ))}
            {showsShape && sketched.length === 0 && <Sizes ring={shape.outline} pixel={pixel} />}
            {showsShape && session.editable && (
              <Corners
                session={session}
                room={shape}
                pixel={pixel}
                neighbours={[...drawn, ...below].filter((room) => room !== shape)}
              />
            )}
          </g>
          {loot
            .filter((item) => drawn.some((room) => room.id === item.room))
            .map(({ id, kind, position: [x, , z] }) => (
              <circle
                key={id}
                class="loot"
                data-loot={id}
                cx={x}
                cy={z}
                r={lootRadius * pixel}
                fill={lootColours[kind]}
              >
                <title>{id}</title>
              </circle>
            ))}
          {preview?.ghost && (
            <path
              class="ghost"
              data-fits={!preview.refusal}
              d={outline([preview.ghost.footprint])}
              fill={colourOf(preview)}
              stroke={colourOf(preview)}
            />
          )}
          {sketched.length > 0 && <path class="sketch" d={outline([sketched])} />}
          {!selecting && <Sizes ring={sketched} pixel={pixel} />}
        </>
      )}
    </Map>
  );
}
