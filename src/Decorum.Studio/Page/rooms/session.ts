/** The open plan as it is furnished now, what is chosen in it, and the ways to change it. */
import { signal } from "@preact/signals";
import { count } from "../controls/fields";
import type { Drawn, Furnished, Item, Omission, Point, Room } from "../model";
import { held, open, trouble, write } from "../project/files";
import { ask, problemOf } from "../project/server";
import { fileFor, furnishing } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { loadScene } from "../three/meshes";
import { RoomItems } from "./itemEdits";
import { addRoom } from "./shapeEdits";

/** An item is known by its id, or by its pin, since pinning may rename it. */
export const choice = signal<{ room?: string; item?: string; pin?: number; omission?: number }>({});

/** What the footer says of some rooms. */
export function roomsNote(rooms: Room[]): string {
  const items = rooms.flatMap((room) => room.items);
  return `${count(rooms.length, "room")}, ${count(items.length, "item")}`;
}

export async function furnish(request: object): Promise<Furnished> {
  const furnished = await ask<Furnished>("rooms", request);
  await loadScene(furnished.scene);
  return furnished;
}

/** With the text that it was made from, which is what a change by eye must be made to. */
async function furnishWithText(request: object): Promise<Furnished & { file: string; text?: string }> {
  const { file, drafts } = request as { file: string; drafts: Record<string, string> };
  const furnished = await furnish(request);
  if (!furnished.own) return { ...furnished, file, text: undefined };
  await open(file);
  return { ...furnished, file, text: drafts[file] ?? held.peek().get(file)?.disk.text };
}

export function usePlan() {
  const file = fileFor("rooms", "plan");
  const request = file ? { ...furnishing(), file } : null;
  const answer = useAnswer(request, furnishWithText);
  const value = answer.value?.file === file ? answer.value : undefined;
  const drawn = value?.drawn ?? [];
  const index = drawn.findIndex((room) => room.id === choice.value.room);
  const room: Room | undefined = value?.scene?.rooms[index];
  const { item: id, pin, omission: missed } = choice.value;
  const item: Item | undefined = room?.items.find((other) => (pin === undefined ? other.id === id : other.pin === pin));
  const omission: Omission | undefined = room?.omissions[missed ?? -1];

  /**
   * Starts a gesture. Each change in it is made to the text as it was, and none is made to a plan that has changed
   * since it was drawn.
   */
  function begin(): (change: (text: string) => string) => void {
    const text = value?.text;
    const fresh = text !== undefined && text === held.value.get(file!)?.text;
    const gesture = {};
    return (change) => {
      try {
        if (fresh) write(file!, change(text), gesture);
      } catch (error) {
        trouble.value = problemOf(error);
      }
    };
  }

  /** Makes one change, as a gesture of its own. */
  function apply(change: (text: string) => string): void {
    const gesture = begin();
    gesture(change);
  }

  /** Adds a room and chooses it. */
  function drawRoom(floor: number, corners?: [Point, Point]): void {
    apply((text) => {
      const added = addRoom(text, drawn, floor, corners);
      choice.value = { room: added.id };
      return added.text;
    });
  }

  /** If the change returns a pin, that is chosen. */
  function changeItems(within: Room, change: (items: RoomItems) => number | void): void {
    const at = drawn.findIndex((other) => other.id === within.id);
    apply((text) => {
      const items = new RoomItems(text, drawn[at]!, at, within);
      const pinned = change(items);
      if (pinned !== undefined) choice.value = { room: within.id, pin: pinned };
      return items.text;
    });
  }

  return {
    file,
    request,
    value,
    drawn,
    index,
    room,
    item,
    omission,
    begin,
    apply,
    drawRoom,
    changeItems,
    shape: drawn[index] as Drawn | undefined,
    editable: value?.own === true,
    problem: answer.problem ?? value?.fault,
    move: (within: Room, moved: Item, to: Point, facing?: number) =>
      changeItems(within, (items) => items.move(moved, to, facing)),
  };
}

export type Session = ReturnType<typeof usePlan>;
