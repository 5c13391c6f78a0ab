/** What the buttons Pin, Re-roll and Delete and their keys do. */
import type { Drawn, Item, Room } from "../model";
import { seed } from "../project/settings";
import { remove, set } from "../project/splice";
import type { Session } from "./session";

type Actions = Record<"pin" | "reroll" | "delete", () => void>;

function itemActions({ changeItems }: Session, room: Room, item: Item): Actions {
  const pinned = item.pin >= 0;
  return {
    pin: () => changeItems(room, (items) => (pinned ? items.unpin(item.pin) : items.pin(item))),
    reroll: () => changeItems(room, (items) => (pinned ? undefined : items.note("reroll", item))),
    delete: () => changeItems(room, (items) => items.note("remove", item)),
  };
}

function roomActions({ apply, index }: Session, shape: Drawn): Actions {
  const path = ["rooms", index];
  // A room is pinned by a seed of its own.
  const togglePin = (text: string): string =>
    shape.pinned ? remove(text, [...path, "seed"]) : set(text, [...path, "seed"], seed.value);
  const nextVariant = (text: string): string => {
    const varied = set(text, [...path, "variant"], shape.variant + 1);
    // The items that were re-rolled belong to the old layout.
    return remove(varied, [...path, "reroll"]);
  };
  return {
    pin: () => apply(togglePin),
    reroll: () => apply(nextVariant),
    delete: () => apply((text) => remove(text, path)),
  };
}

/** They act on the chosen item, or else on the chosen room. */
export function actionsOf(session: Session): Actions | null {
  const { editable, shape, room, item } = session;
  if (!editable || !shape) return null;
  return room && item ? itemActions(session, room, item) : roomActions(session, shape);
}
