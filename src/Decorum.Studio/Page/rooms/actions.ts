/** What the buttons Pin, Re-roll and Delete and their keys do. */
import type { Drawn, Item, Room } from "../model";
import { seed } from "../project/settings";
import { remove, set } from "../project/splice";
import { removeRoom, removeStair } from "./drawing/levelEdits";
import { RoomShape } from "./drawing/shapeEdits";
import { type Session, choice } from "./session";

export type Action = "pin" | "reroll" | "delete";
type Actions = Partial<Record<Action, () => void>>;

/** Deletes a part, and leaves its room chosen in such a way that a second Delete spares it. */
const deleting = (deletePart: () => void) => (): void => {
  deletePart();
  choice.value = { room: choice.value.room, leftOver: true };
};

function itemActions({ changeItems }: Session, room: Room, item: Item): Actions {
  const pinned = item.pin >= 0;
  return {
    pin: () => changeItems(room, (items) => (pinned ? items.unpin(item.pin) : items.pin(item))),
    reroll: () => changeItems(room, (items) => (pinned ? undefined : items.note("reroll", item))),
    delete: deleting(() => changeItems(room, (items) => items.note("remove", item))),
  };
}

function roomActions({ apply, index, drawn, stairs }: Session, shape: Drawn): Actions {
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
    delete: () => apply((text) => removeRoom(text, drawn, stairs, index)),
  };
}

/** They act on what is chosen. */
export function actionsOf(session: Session): Actions | null {
  const { editable, shape, index, room, item, opening, stair, stairs, apply } = session;
  if (!editable) return null;
  if (stair) return { delete: deleting(() => apply((text) => removeStair(text, stairs.indexOf(stair)))) };
  if (!shape) return null;
  if (opening) {
    const at = shape.openings.indexOf(opening);
    return { delete: deleting(() => apply((text) => new RoomShape(shape, index).removeOpening(text, at))) };
  }
  return room && item ? itemActions(session, room, item) : roomActions(session, shape);
}

/** A key acts on a room only if the room itself was chosen, and not a part of it that has gone since. */
export function actionOfKey(session: Session, action: Action): (() => void) | undefined {
  const { leftOver, item, opening } = choice.value;
  const partIsGone = leftOver || (item && !session.item) || (opening !== undefined && !session.opening);
  return partIsGone ? undefined : actionsOf(session)?.[action];
}
