/** The open plan as it is furnished now, what is chosen in it, and the ways to change it. */
import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { count } from "../controls/fields";
import type { Drawn, Furnished, Item, Omission, Point, Room } from "../model";
import { edit, held, open, trouble, write } from "../project/files";
import { ask, problemOf } from "../project/server";
import { fileFor, furnishing } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { loadScene } from "../three/meshes";
import { RoomItems } from "./itemEdits";
import { joinStairs, renameRoom } from "./drawing/levelEdits";
import { addRoom } from "./drawing/newRoom";

interface Choice {
  room?: string;
  item?: string;
  pin?: number;
  /** These three are places in their lists. */
  omission?: number;
  opening?: number;
  stair?: number;
  /** The room is chosen only because a part of it was, which is now deleted. */
  leftOver?: boolean;
}

export const choice = signal<Choice>({});

/** The room that each view last framed, or none for them all. `nth` tells one framing from the next. */
export const framed = signal<Partial<Record<"3D" | "plan", { room: string; nth: number }>>>({});

/** Chooses a room, and frames it. The plan stays still under a pointer that is pressed on it. */
export function chooseRoom(room: string, views: "3D" | "both" = "both"): void {
  const frame = { room, nth: (framed.value["3D"]?.nth ?? 0) + 1 };
  choice.value = { room };
  framed.value = { "3D": frame, plan: views === "both" ? frame : framed.value.plan };
}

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
  // While the plan has a mistake, the last scene that it gave stays in view.
  const lastSound = useRef(value);
  if (value?.scene || lastSound.current?.file !== file) lastSound.current = value;
  const scene = lastSound.current?.scene;
  const drawn = value?.drawn ?? [];
  const stairs = value?.stairs ?? [];
  const index = drawn.findIndex((room) => room.id === choice.value.room);
  const room: Room | undefined = scene?.rooms.find((other) => other.id === choice.value.room);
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
        trouble.value = null;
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
      return joinStairs(added.text, stairs, drawn, added);
    });
  }

  function rename(name: string): void {
    apply((text) => {
      const renamed = renameRoom(text, drawn, stairs, index, name);
      choice.value = { room: name };
      return renamed;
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
    scene,
    drawn,
    stairs,
    stair: stairs[choice.value.stair ?? -1],
    opening: drawn[index]?.openings[choice.value.opening ?? -1],
    rename,
    /** Unlike `apply`, it also changes a plan that cannot be read, and so can mend it. */
    change: (change: (text: string) => string): void => void edit(file!, change),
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
