/** The open plan as it is furnished now, what is chosen in it, and the ways to change it. */
import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { count } from "../controls/fields";
import type { Drawn, Furnished, Item, Omission, Point, Room } from "../model";
import { attempt, held, open, trouble } from "../project/files";
import { ask, problemOf } from "../project/server";
import { fileFor } from "../project/settings";
import { useAnswer } from "../project/useAnswer";
import { loadScene } from "../three/meshes";
import { joinStairs, renameRoom } from "./drawing/levelEdits";
import { addRoom } from "./drawing/newRoom";
import {
  type Change,
  type Edit,
  type OnScreen,
  type Stranded,
  commit,
  editPlan,
  editScene,
  openKept,
  requestFor,
} from "./keeping";

interface Choice {
  room?: string;
  item?: string;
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

interface FurnishedFile extends Furnished {
  file: string;
  /** The text that it was made from, which is what a change by eye must be made to. */
  text?: string;
  /** That of the scene that it kept. */
  keptText?: string;
}

async function furnishWithText(request: object): Promise<FurnishedFile> {
  const { file, drafts } = request as { file: string; drafts: Record<string, string> };
  const furnished = await furnish(request);
  if (!furnished.own) return { ...furnished, file, text: undefined };
  await open(file);
  // A kept scene that cannot be opened is the fault that is shown.
  await openKept(file, furnished.settings).catch((error: unknown) => furnished.fault ?? Promise.reject(error));
  const textOf = (path: string): string | undefined => drafts[path] ?? held.peek().get(path)?.disk.text;
  return { ...furnished, file, text: textOf(file), keptText: textOf(furnished.settings.keep ?? "") };
}

/** The last scene that was sound, if it is the change to its file that keeps the plan from giving it again. */
function strandedOf(now?: FurnishedFile, sound?: FurnishedFile): Stranded | undefined {
  const keep = now?.settings.keep;
  const scene = sound?.unkept ?? sound?.keptText;
  if (!now?.keptIsFaulty || !keep || !scene || sound?.settings.keep !== keep) return undefined;
  return now.keptText === sound.keptText ? undefined : { file: now.file, keep, scene };
}

/** A plan that is furnished `afresh` heeds neither its settings nor its kept scene, and so shows what recipes do. */
export function usePlan(afresh = false) {
  const file = fileFor("rooms", "plan");
  const request = file ? { ...requestFor(file), afresh } : null;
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
  const item: Item | undefined = room?.items.find((other) => other.id === choice.value.item);
  const omission: Omission | undefined = room?.omissions[choice.value.omission ?? -1];

  /**
   * Starts a gesture. Each change in it is made to the text as it was, and none is made to a plan that has changed
   * since it was drawn.
   */
  function begin(gesture: unknown = {}): (change: Change) => void {
    if (value?.text === undefined || value.text !== held.value.get(file!)?.text) return () => {};
    const { text, settings, unkept, earlier } = value;
    // An edit to the scene may have been made since this one was drawn.
    const isCurrent = answer.key === JSON.stringify({ ...requestFor(file!), afresh });
    const onScreen: OnScreen = { settings };
    if (isCurrent || !settings.keep) onScreen.scene = unkept;
    // A plan with a mistake has no scene to say anything of.
    if (isCurrent && !value.fault) onScreen.earlier = earlier ?? null;
    let begun = false;
    return (change) => {
      try {
        trouble.value = null;
        const changed = change(text);
        begun ||= changed !== text;
        if (begun) commit(file!, onScreen, changed, null, gesture);
      } catch (error) {
        trouble.value = problemOf(error);
      }
    };
  }

  /** Makes one change, as a gesture of its own. */
  function apply(change: Change): void {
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

  async function rename(name: string): Promise<void> {
    const old = drawn[index]!.id;
    const done = await edit({ kind: "rename", room: old, name }, (text) =>
      renameRoom(text, drawn, stairs, index, name),
    );
    if (done && choice.value.room === old) choice.value = { room: name };
  }

  /** Edits the scene, and chooses the item that comes of it. Says whether it was done, and shows why if not. */
  async function edit(wanted: Edit, change?: Change): Promise<boolean> {
    let done = false;
    await attempt(async () => {
      const made = await editScene(file!, wanted, change);
      if (made.item && made.room) choice.value = { room: made.room, item: made.item };
      done = true;
    });
    return done;
  }

  return {
    file,
    request,
    value,
    scene,
    drawn,
    stairs,
    index,
    room,
    item,
    omission,
    shape: drawn[index] as Drawn | undefined,
    stair: stairs[choice.value.stair ?? -1],
    opening: drawn[index]?.openings[choice.value.opening ?? -1],
    editable: value?.own === true,
    problem: answer.problem ?? value?.fault,
    stranded: strandedOf(value, lastSound.current),
    begin,
    apply,
    drawRoom,
    rename,
    edit,
    /** Unlike `apply`, it also changes a plan that cannot be read, and so can mend it. */
    change: (change: Change, gesture?: unknown): void => void attempt(() => editPlan(file!, change, gesture)),
  };
}

export type Session = ReturnType<typeof usePlan>;
