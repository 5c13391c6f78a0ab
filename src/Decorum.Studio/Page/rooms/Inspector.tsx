/** The chosen room and item: why they are as they are, and the buttons that change them. */
import { Amount, Dial, Group, Pick, count } from "../controls/fields";
import { GoTo } from "../controls/shared";
import type { Drawn, Item, Room } from "../model";
import { round } from "../points";
import { edit } from "../project/files";
import { clutter, disorder, seed } from "../project/settings";
import { remove, set } from "../project/splice";
import { type Session, choice } from "./session";
import { RoomShape, addRoom } from "./shapeEdits";

/** What the buttons and their keys do: to the chosen item, or else to the chosen room. */
export function actionsOf({
  editable,
  begin,
  changeItems,
  index,
  shape,
  room,
  item,
}: Session): Record<"pin" | "reroll" | "delete", () => void> | null {
  if (!editable || !shape) return null;
  if (room && item) {
    return {
      pin: () => changeItems(room, (items) => (item.pin < 0 ? items.pin(item) : items.unpin(item.pin))),
      reroll: () => changeItems(room, (items) => (item.pin < 0 ? items.note("reroll", item) : undefined)),
      delete: () => changeItems(room, (items) => items.note("remove", item)),
    };
  }
  return {
    pin: () =>
      begin()((text) =>
        shape.pinned ? remove(text, ["rooms", index, "seed"]) : set(text, ["rooms", index, "seed"], seed.value),
      ),
    reroll: () =>
      begin()((text) => remove(set(text, ["rooms", index, "variant"], shape.variant + 1), ["rooms", index, "reroll"])),
    delete: () => begin()((text) => remove(text, ["rooms", index])),
  };
}

function Actions({ session, noun, pinned }: { session: Session; noun: string; pinned: boolean }) {
  const actions = actionsOf(session);
  return (
    actions && (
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
    )
  );
}

function ItemPanel({ session, room, item }: { session: Session; room: Room; item: Item }) {
  const [, file, line, column] = /\(([^()]+):(\d+):(\d+)\)/.exec(item.why ?? "") ?? [],
    [x, z] = item.middle;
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
  const { file, index, begin, drawn, value } = session,
    outline = new RoomShape(shape, index),
    all = drawn.flatMap((room) => room.openings);
  const put = (key: string, to: unknown): void =>
    void edit(file!, (text) =>
      to === "" ? remove(text, ["rooms", index, key]) : set(text, ["rooms", index, key], to),
    );
  return (
    <>
      <Pick
        label="Its purpose"
        value={shape.purpose ?? ""}
        options={[
          ["", `as dealt${session.room && !shape.purpose ? `: ${session.room.purpose}` : ""}`],
          ...new Set([...purposes, ...(shape.purpose ? [shape.purpose] : [])]),
        ]}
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
          <button key={kind} onClick={() => begin()((text) => outline.addOpening(text, kind, all))}>
            Add a {kind}
          </button>
        ))}
      </div>
    </>
  );
}

function Omissions({ session, room, shape }: { session: Session; room: Room; shape: Drawn }) {
  const missed = room.omissions
    .map((omission, i) => ({ omission, i }))
    .toSorted(
      (a, b) =>
        Number(b.omission.unmet) - Number(a.omission.unmet) ||
        Math.sign(b.omission.rejected.length) - Math.sign(a.omission.rejected.length),
    );
  const lost = shape.pins
    .map((pin, i) => ({ pin, i }))
    .filter(
      ({ pin, i }) =>
        room.omissions.some((omission) => omission.unmet && omission.what === pin.id) &&
        !room.items.some((item) => item.pin === i),
    );
  return (
    <Group title="Did not fit">
      {missed.length === 0 && <p class="dim">Everything that the recipe asked for is here.</p>}
      <ul>
        {missed.map(({ omission, i }) => (
          <li key={i}>
            <button
              class="entry"
              aria-pressed={omission === session.omission}
              onClick={() => {
                choice.value = { room: room.id, omission: omission === session.omission ? undefined : i };
              }}
            >
              <b class={omission.unmet ? "bad" : ""}>
                {omission.what}
                {omission.unmet && " (required)"}
              </b>
              <span class="dim">{omission.reason}</span>
            </button>
          </li>
        ))}
      </ul>
      {session.editable &&
        lost.map(({ pin, i }) => (
          <button key={i} onClick={() => session.changeItems(room, (items) => items.unpin(i))}>
            Unpin {pin.id}
          </button>
        ))}
      {session.editable &&
        shape.removals.map((id, i) => (
          <button
            key={id}
            onClick={() => session.begin()((text) => remove(text, ["rooms", session.index, "remove", i]))}
          >
            Bring back {id}
          </button>
        ))}
    </Group>
  );
}

export function Inspector({ session, purposes }: { session: Session; purposes: string[] }) {
  const { drawn, shape, room, item, editable, value } = session;
  const add = (): void =>
    session.begin()((text) => {
      const added = addRoom(text, drawn, shape?.floor ?? 0);
      choice.value = { room: added.id };
      return added.text;
    });
  return (
    <div class="panel wide">
      <Group title="Selection">
        <Pick
          label="Room"
          value={shape?.id ?? ""}
          options={[["", "none"], ...new Set(drawn.map((other) => other.id))]}
          onPick={(id) => {
            choice.value = { room: id };
          }}
        />
        {room && (
          <Pick
            label="Item"
            value={item?.id ?? ""}
            options={[
              ["", "none"],
              ...room.items.map((other): [string, string] => [other.id, other.id.slice(room.id.length + 1)]),
            ]}
            onPick={(id) => {
              choice.value = { room: room.id, item: id };
            }}
          />
        )}
        {room && item ? (
          <ItemPanel session={session} room={room} item={item} />
        ) : (
          shape && editable && <RoomPanel session={session} shape={shape} purposes={purposes} />
        )}
        {!shape && <p class="dim">Click an item to see the rule that placed it, or a floor to change its room.</p>}
        {!shape && editable && <button onClick={add}>Add a room</button>}
      </Group>
      {room && shape ? (
        <Omissions session={session} room={room} shape={shape} />
      ) : (
        value?.scene && (
          <Group title="In this plan">
            <ul>
              {value.scene.rooms.map((other) => (
                <li key={other.id}>
                  <button
                    class="entry"
                    onClick={() => {
                      choice.value = { room: other.id };
                    }}
                  >
                    <b class={other.omissions.some((omission) => omission.unmet) ? "bad" : ""}>{other.id}</b>
                    <span class="dim">
                      {other.purpose}, {other.area.toFixed(1)} m², {count(other.items.length, "item")}
                      {other.omissions.some((omission) => omission.unmet) && "; something is unmet"}
                    </span>
                  </button>
                </li>
              ))}
            </ul>
          </Group>
        )
      )}
    </div>
  );
}
