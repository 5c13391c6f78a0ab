/** The chosen item: why it is there, and the buttons and fields that change it. */
import { Amount } from "../controls/fields";
import { GoTo } from "../controls/shared";
import type { Item, Point, Room } from "../model";
import { round } from "../points";
import { actionsOf } from "./actions";
import { openPalette } from "./Palette";
import type { Session } from "./session";

export const isPinned = (item: Item): boolean => item.byHand || item.pin >= 0;

function ItemEdits({ session, room, item }: { session: Session; room: Room; item: Item }) {
  const actions = actionsOf(session);
  const [x, z] = item.middle;
  const highest = round(room.height - (item.high - item.low), 0.01);
  const move = (at: Point, low = item.low): void =>
    void session.edit({ kind: "move", item: item.id, at, height: room.floor + low, snaps: false });
  return (
    <>
      <div class="row">
        <button aria-keyshortcuts="T" title="A quarter turn (T)" onClick={actions?.turn}>
          Turn
        </button>
        <button title="Pick another prop for its place" onClick={() => openPalette("", item.id)}>
          Swap
        </button>
        <button
          aria-label="Re-roll item"
          aria-keyshortcuts="R"
          title="Another of its kind (R)"
          onClick={actions?.reroll}
        >
          Re-roll
        </button>
        <button aria-keyshortcuts="C" title="Put a copy beside it (C)" onClick={actions?.duplicate}>
          Duplicate
        </button>
        <button
          aria-label="Pin item"
          aria-pressed={isPinned(item)}
          aria-keyshortcuts="P"
          title="Keep it here when the room is rearranged (P)"
          onClick={actions?.pin}
        >
          Pin
        </button>
        <button aria-label="Delete item" aria-keyshortcuts="Delete" onClick={actions?.delete}>
          Delete
        </button>
      </div>
      <Amount label="X" value={round(x, 0.01)} onEnter={(to) => move([to, z])} />
      <Amount label="Z" value={round(z, 0.01)} onEnter={(to) => move([x, to])} />
      {item.mount === "wall" && (
        <Amount
          label="Hung at"
          least={0}
          most={highest}
          value={round(item.low, 0.01)}
          onEnter={(to) => move([x, z], to)}
        />
      )}
      <Amount
        label="Facing"
        value={round(item.facing, 0.1)}
        onEnter={(facing) => void session.edit({ kind: "turn", item: item.id, facing })}
      />
    </>
  );
}

/** Says that an item is a key, or that one rests on it, since a lock never goes without its key. */
function KeyNote({ room, item }: { room: Room; item: Item }) {
  if (item.opens) return <p class="dim">It is the key to {item.opens}. It can be moved, and goes with its lock.</p>;
  const key = room.items.find((other) => other.opens && other.mount === "surface" && other.parent === item.id);
  return key ? <p class="dim">The key to {key.opens} lies on it, and gets another place if this is deleted.</p> : null;
}

export function ItemPanel({ session, room, item }: { session: Session; room: Room; item: Item }) {
  // The reason names its rule as (file:line:column).
  const [, file, line, column] = /\(([^()]+):(\d+):(\d+)\)/.exec(item.why ?? "") ?? [];
  return (
    <>
      <p>
        <b>{item.prop}</b> <span class="dim">on the {item.mount}</span>
      </p>
      {session.editable && <ItemEdits key={item.id} session={session} room={room} item={item} />}
      {session.editable && <KeyNote room={room} item={item} />}
      <p class="why">{item.why}</p>
      <GoTo place={{ message: "", file, line: Number(line), column: Number(column) }} label="Open the rule" />
    </>
  );
}
