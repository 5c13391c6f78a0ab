/** The chosen room and item: why they are as they are, and the buttons that change them. */
import { Amount, Dial, Group, Pick, Words, count } from "../controls/fields";
import { GoTo } from "../controls/shared";
import type { Drawn, Item, Room } from "../model";
import { round } from "../points";
import { edit } from "../project/files";
import { clutter, disorder } from "../project/settings";
import { remove, set } from "../project/splice";
import { actionsOf } from "./actions";
import { RoomShape } from "./drawing/shapeEdits";
import { ShapeFields } from "./drawing/ShapeFields";
import { OpeningPanel, StairPanel } from "./drawing/WayPanels";
import { idInRoom } from "./itemEdits";
import { Omissions } from "./Omissions";
import { type Session, choice, chooseRoom } from "./session";
import { storeyOf } from "./storeys";

function Actions({ session, noun, pinned }: { session: Session; noun: string; pinned: boolean }) {
  const actions = actionsOf(session);
  if (!actions) return null;
  return (
    <div class="row">
      <button
        aria-label={`Pin ${noun}`}
        aria-pressed={pinned}
        aria-keyshortcuts="P"
        title="Keep it as it is (P)"
        onClick={actions.pin}
      >
        Pin
      </button>
      <button
        aria-label={`Re-roll ${noun}`}
        aria-keyshortcuts="R"
        title="Draw it again (R)"
        disabled={pinned && noun === "item"}
        onClick={actions.reroll}
      >
        Re-roll
      </button>
      <button aria-label={`Delete ${noun}`} aria-keyshortcuts="Delete" onClick={actions.delete}>
        Delete
      </button>
    </div>
  );
}

function ItemPanel({ session, room, item }: { session: Session; room: Room; item: Item }) {
  // The reason names its rule as (file:line:column).
  const [, file, line, column] = /\(([^()]+):(\d+):(\d+)\)/.exec(item.why ?? "") ?? [];
  const [x, z] = item.middle;
  return (
    <>
      <p>
        <b>{item.prop}</b> <span class="dim">on the {item.mount}</span>
      </p>
      <p class="why">{item.why}</p>
      <GoTo place={{ message: "", file, line: Number(line), column: Number(column) }} label="Open the rule" />
      <Actions session={session} noun="item" pinned={item.pin >= 0} />
      {session.editable && (
        <>
          <Amount label="X" value={round(x, 0.01)} onEnter={(to) => session.move(room, item, [to, z])} />
          <Amount label="Z" value={round(z, 0.01)} onEnter={(to) => session.move(room, item, [x, to])} />
          <Amount
            label="Facing"
            value={round(item.facing, 0.1)}
            onEnter={(to) => session.move(room, item, item.middle, to)}
          />
        </>
      )}
    </>
  );
}

function RoomPanel({ session, shape, purposes }: { session: Session; shape: Drawn; purposes: string[] }) {
  const { file, index, apply, drawn, value } = session;
  const outline = new RoomShape(shape, index);
  const all = drawn.flatMap((room) => room.openings);
  /** The empty string takes a key out. */
  const put = (key: string, to: unknown): void => {
    const path = ["rooms", index, key];
    void edit(file!, (text) => (to === "" ? remove(text, path) : set(text, path, to)));
  };
  const asDealt = session.room?.purpose && !shape.purpose ? `as dealt: ${session.room.purpose}` : "as dealt";
  // The room's own purpose is offered even if no recipe has that name.
  const offered = new Set(shape.purpose ? [...purposes, shape.purpose] : purposes);
  return (
    <>
      <ShapeFields session={session} room={shape} />
      <Words
        label="Style"
        value={shape.style.join(", ")}
        onEnter={(words) => put("style", words.match(/[^\s,]+/g) ?? "")}
      />
      <Pick
        label="Its purpose"
        value={shape.purpose ?? ""}
        options={[["", asDealt], ...offered]}
        onPick={(to) => put("purpose", to)}
      />
      <Dial
        label="Its clutter"
        value={shape.clutter ?? value?.clutter ?? clutter.value}
        onTurn={(to) => put("clutter", to)}
      />
      <Dial
        label="Its disorder"
        value={shape.disorder ?? value?.disorder ?? disorder.value}
        onTurn={(to) => put("disorder", to)}
      />
      <Actions session={session} noun="room" pinned={shape.pinned} />
      <div class="row">
        {(["door", "window"] as const).map((kind) => (
          <button key={kind} onClick={() => apply((text) => outline.addOpening(text, kind, all))}>
            Add a {kind}
          </button>
        ))}
      </div>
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

const Warnings = ({ lines }: { lines: string[] }) => (
  <Group title="Warnings">
    {lines.map((line) => (
      <p key={line} class="bad">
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

export function Inspector({ session, purposes }: { session: Session; purposes: string[] }) {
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
            options={[["", "none"], ...room.items.map((other): [string, string] => [other.id, idInRoom(other, room)])]}
            onPick={(id) => {
              choice.value = { room: room.id, item: id };
            }}
          />
        )}
        <ChosenPanel session={session} purposes={purposes} />
      </Group>
      {value?.warnings && value.warnings.length > 0 && <Warnings lines={value.warnings} />}
      {room && shape ? (
        <Omissions session={session} room={room} shape={shape} />
      ) : (
        scene && <RoomList rooms={scene.rooms} />
      )}
    </div>
  );
}
