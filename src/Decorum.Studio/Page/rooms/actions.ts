/** What the buttons of whatever is chosen do, and their keys. */
import type { Drawn, Item } from "../model";
import { remove, set } from "../project/splice";
import { removeRoom, removeStair } from "./drawing/levelEdits";
import { RoomShape } from "./drawing/shapeEdits";
import type { Edit } from "./keeping";
import { type Session, choice } from "./session";

export type Action = "pin" | "reroll" | "turn" | "duplicate" | "delete";
type Actions = Partial<Record<Action, () => void>>;

const quarterTurn = 90;

/** Deletes a part, and leaves its room chosen in such a way that a second Delete spares it. */
const deleting = (deletePart: () => void) => (): void => {
  deletePart();
  choice.value = { room: choice.value.room, leftOver: true };
};

/** Takes a pin out of the plan, with those that are for it at any remove. */
export function removePin({ edit, index }: Session, { pins }: Drawn, pin: number): void {
  const family = [pin];
  for (const [i, other] of pins.entries())
    if (i > pin && family.some((member) => pins[member]!.id === other.for)) family.push(i);
  // Last first, so that the others keep their places in the list.
  void edit({ kind: "unpin" }, (text) =>
    family.reduceRight((now, i) => remove(now, ["rooms", index, "items", i]), text),
  );
}

function itemActions(session: Session, shape: Drawn, item: Item): Actions {
  const make = (kind: Edit["kind"], facing?: number): void => void session.edit({ kind, item: item.id, facing });
  const isPinOfPlan = item.pin >= 0 && !shape.repeats;
  return {
    pin: () => (isPinOfPlan ? removePin(session, shape, item.pin) : make("pin")),
    reroll: () => make("reroll"),
    turn: () => make("turn", item.facing - quarterTurn),
    duplicate: () => make("duplicate"),
    // It is let go of at once, for a second Delete, and chosen again if it has to stay.
    delete: deleting(async () => {
      const chosen = choice.value;
      if (!(await session.edit({ kind: "delete", item: item.id }))) choice.value = chosen;
    }),
  };
}

function roomActions({ apply, index, drawn, stairs, value }: Session, shape: Drawn): Actions {
  const path = ["rooms", index];
  // A room is pinned by a seed of its own.
  const togglePin = (text: string): string =>
    shape.pinned ? remove(text, [...path, "seed"]) : set(text, [...path, "seed"], value!.settings.seed);
  // Another variant is laid out afresh, around what the designer has placed.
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
  const { editable, shape, index, item, opening, stair, stairs, apply } = session;
  if (!editable) return null;
  if (stair) return { delete: deleting(() => apply((text) => removeStair(text, stairs.indexOf(stair)))) };
  if (!shape) return null;
  if (opening) {
    const at = shape.openings.indexOf(opening);
    return { delete: deleting(() => apply((text) => new RoomShape(shape, index).removeOpening(text, at))) };
  }
  return item ? itemActions(session, shape, item) : roomActions(session, shape);
}

/** A key acts on a room only if the room itself was chosen, and not a part of it that has gone since. */
export function actionOfKey(session: Session, action: Action): (() => void) | undefined {
  const { leftOver, item, opening } = choice.value;
  const partIsGone = leftOver || (item && !session.item) || (opening !== undefined && !session.opening);
  return partIsGone ? undefined : actionsOf(session)?.[action];
}
