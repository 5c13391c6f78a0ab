/** What a room's recipe asked for in vain, and the buttons that take back a pin or a removal. */
import { Group } from "../controls/fields";
import type { Drawn, Omission, Room } from "../model";
import { remove } from "../project/splice";
import { removePin } from "./actions";
import { type Session, choice } from "./session";

/** What is required comes first, and then what has rejected poses to show. */
const byWeight = (a: Omission, b: Omission): number =>
  Number(b.unmet) - Number(a.unmet) || Math.sign(b.rejected.length) - Math.sign(a.rejected.length);

export function Omissions({ session, room, shape }: { session: Session; room: Room; shape: Drawn }) {
  const missed = [...room.omissions.entries()].toSorted(([, a], [, b]) => byWeight(a, b));
  // A pin that found no place has no item to click on, so it is unpinned from here.
  const lostPins = [...shape.pins.entries()].filter(([i, pin]) => {
    const unmet = room.omissions.some((omission) => omission.unmet && omission.what === pin.id);
    return unmet && !room.items.some((item) => item.pin === i);
  });
  return (
    <Group title="Did not fit">
      {missed.length === 0 && <p class="dim">Everything that the recipe asked for is here.</p>}
      <ul>
        {missed.map(([i, omission]) => (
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
        lostPins.map(([i, pin]) => (
          <button key={i} onClick={() => removePin(session, shape, i)}>
            Unpin {pin.id}
          </button>
        ))}
      {session.editable &&
        shape.removals.map((id, i) => (
          <button key={id} onClick={() => session.apply((text) => remove(text, ["rooms", session.index, "remove", i]))}>
            Bring back {id}
          </button>
        ))}
    </Group>
  );
}
