/** What is chosen, with the buttons and fields that change it, and what there is to say of the scene. */
import { Group, Pick, Words, count } from "../controls/fields";
import type { Drawn, Item, Room } from "../model";
import { attempt } from "../project/files";
import { put } from "../project/splice";
import { actionsOf } from "./actions";
import { RoomShape } from "./drawing/shapeEdits";
import { ShapeFields } from "./drawing/ShapeFields";
import { OpeningPanel, StairPanel } from "./drawing/WayPanels";
import { SlowDial } from "./FurnishFields";
import { ItemPanel } from "./ItemPanel";
import { editPlan } from "./keeping";
import { Omissions } from "./Omissions";
import { type Session, choice, chooseRoom } from "./session";
import { storeyOf } from "./storeys";

/** An item's id without its room's. */
const idInRoom = ({ id }: Item): string => id.slice(id.indexOf("/") + 1);

function RoomButtons({ session, shape }: { session: Session; shape: Drawn }) {
  const actions = actionsOf(session);
  const outline = new RoomShape(shape, session.index);
  const all = session.drawn.flatMap((room) => room.openings);
  return (
    <div class="row">
      <button aria-keyshortcuts="R" title="A new layout, in which what you placed stays (R)" onClick={actions?.reroll}>
        Rearrange around my pins
      </button>
      <button
        title="Lay it out as if you had placed and deleted nothing"
        onClick={() => void session.edit({ kind: "reset", room: shape.id })}
      >
        Forget my edits
      </button>
      <button
        aria-label="Pin room"
        aria-pressed={shape.pinned}
        aria-keyshortcuts="P"
        title="Keep it as it is under any seed (P)"
        onClick={actions?.pin}
      >
        Pin
      </button>
      <button aria-label="Delete room" aria-keyshortcuts="Delete" onClick={actions?.delete}>
        Delete
      </button>
      {(["door", "window"] as const).map((kind) => (
        <button key={kind} onClick={() => session.apply((text) => outline.addOpening(text, kind, all))}>
          Add a {kind}
        </button>
      ))}
    </div>
  );
}

function RoomPanel({ session, shape, purposes }: { session: Session; shape: Drawn; purposes: string[] }) {
  const { file, index, value } = session;
  const { clutter, disorder } = value!.settings;
  const writing = (key: string, to: unknown) => (text: string) => put(text, ["rooms", index, key], to);
  const mend = (key: string, to: unknown): Promise<void> =>
    attempt(() => editPlan(file!, writing(key, to), `${shape.id} ${key}`));
  // Kept items do not take a new style, nor straighten themselves.
  const rearrange = (key: string, to: unknown): Promise<unknown> =>
    value?.scene ? session.edit({ kind: "rearrange", room: shape.id }, writing(key, to)) : mend(key, to);
  const untidy = shape.disorder ?? disorder;
  const asDealt = session.room?.purpose && !shape.purpose ? `as dealt: ${session.room.purpose}` : "as dealt";
  // The room's own purpose is offered even if no recipe has that name.
  const offered = new Set(shape.purpose ? [...purposes, shape.purpose] : purposes);
  return (
    <>
      <ShapeFields key={index} session={session} room={shape} />
      <Words
        label="Style"
        value={shape.style.join(", ")}
        onEnter={(words) => void rearrange("style", words.match(/[^\s,]+/g) ?? undefined)}
      />
      <Pick
        label="Its purpose"
        value={shape.purpose ?? ""}
        options={[["", asDealt], ...offered]}
        onPick={(to) => session.change(writing("purpose", to || undefined))}
      />
      <SlowDial
        key={`${shape.id} clutter`}
        label="Its clutter"
        value={shape.clutter ?? clutter}
        onTurn={(to) => mend("clutter", to)}
      />
      <SlowDial
        key={`${shape.id} disorder`}
        label="Its disorder"
        value={untidy}
        onTurn={(to) => (to > untidy ? mend : rearrange)("disorder", to)}
      />
      <RoomButtons session={session} shape={shape} />
    </>
  );
}

function RoomEntry({ room }: { room: Room }) {
  const unmet = room.omissions.some((omission) => omission.unmet);
  return (
    <button class="entry" onClick={() => chooseRoom(room.id)}>
      <b class={unmet ? "bad" : ""}>{room.id}</b>
      <span class="dim">
        {room.purpose ?? "left alone"}, {room.area.toFixed(1)} m², {count(room.items.length, "item")}
        {unmet && "; something is unmet"}
      </span>
    </button>
  );
}

const RoomList = ({ rooms }: { rooms: Room[] }) => (
  <Group title="In this plan">
    <ul>
      {rooms.map((room) => (
        <li key={room.id}>
          <RoomEntry room={room} />
        </li>
      ))}
    </ul>
  </Group>
);

const Lines = ({ title, lines = [], style }: { title: string; lines?: string[]; style: string }) =>
  lines.length === 0 ? null : (
    <Group title={title}>
      {lines.map((line) => (
        <p key={line} class={style}>
          {line}
        </p>
      ))}
    </Group>
  );

function ChosenPanel({ session, purposes }: { session: Session; purposes: string[] }) {
  const { shape, room, item, opening, stair, editable } = session;
  if (room && item) return <ItemPanel session={session} room={room} item={item} />;
  if (editable && stair) return <StairPanel session={session} stair={stair} />;
  if (editable && shape && opening) return <OpeningPanel session={session} room={shape} opening={opening} />;
  if (shape) return editable ? <RoomPanel session={session} shape={shape} purposes={purposes} /> : null;
  return (
    <>
      <p class="dim">Click an item, a floor, a door or a stair to change it.</p>
      {editable && <button onClick={() => session.drawRoom(storeyOf(session))}>Add a room</button>}
    </>
  );
}

export function Inspector({
  session,
  purposes,
  lootUnmet,
}: {
  session: Session;
  purposes: string[];
  lootUnmet: string[];
}) {
  const { drawn, shape, room, item, scene, value } = session;
  return (
    <div class="panel wide">
      <Group title="Selection">
        <Pick
          label="Room"
          value={shape?.id ?? ""}
          options={[["", "none"], ...new Set(drawn.map((other) => other.id))]}
          onPick={(id) => chooseRoom(id)}
        />
        {room && (
          <Pick
            label="Item"
            value={item?.id ?? ""}
            options={[["", "none"], ...room.items.map((other): [string, string] => [other.id, idInRoom(other)])]}
            onPick={(id) => {
              choice.value = { room: room.id, item: id };
            }}
          />
        )}
        <ChosenPanel session={session} purposes={purposes} />
      </Group>
      <Lines
        title="Warnings"
        lines={[...(value?.warnings ?? []), ...lootUnmet.map((line) => `In the Loot view: ${line}`)]}
        style="bad"
      />
      <Lines title="Mended" lines={value?.changes} style="dim" />
      {room && shape ? (
        <Omissions session={session} room={room} shape={shape} />
      ) : (
        scene && <RoomList rooms={scene.rooms} />
      )}
    </div>
  );
}
