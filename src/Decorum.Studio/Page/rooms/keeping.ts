/**
 * A plan and the scene that it keeps, as one document. Before any change, the scene on screen and its settings are
 * written into the two files, so that the change mends that scene and an undo comes back to it.
 */
import { batch, signal } from "@preact/signals";
import type { Point, Settings } from "../model";
import {
  attempt,
  continues,
  create,
  earlierLayoutsOf,
  held,
  markKept,
  open,
  overwrite,
  pathsOf,
  saveFiles,
  sceneKeptBy,
  sceneNameFor,
  unsaved,
  writeAll,
} from "../project/files";
import { kitSeenFrom, seenFrom } from "../project/paths";
import { Refusal, ask } from "../project/server";
import { furnishing, usualDials } from "../project/settings";
import { get, remove, set } from "../project/splice";

export type Change = (text: string) => string;

export interface Edit {
  kind:
    | "none"
    | "move"
    | "turn"
    | "add"
    | "swap"
    | "reroll"
    | "duplicate"
    | "delete"
    | "pin"
    | "unpin"
    | "rearrange"
    | "reset"
    | "rename"
    | "restock";
  item?: string;
  prop?: string;
  room?: string;
  /** The room's new id. */
  name?: string;
  at?: Point;
  /** Of the item's underside, in the world. */
  height?: number;
  facing?: number;
  snaps?: boolean;
}

interface Edited {
  settings: Settings;
  /** The scene's file before the edit and after it. A plan without rooms has none. */
  before: string | null;
  after: string | null;
  /** The layouts that its rooms may come back to. */
  earlier: string | null;
  item: string | null;
  room: string | null;
}

/** Whether the files hold the scene that is on screen. Another editor's level cannot keep one. */
export const sceneState = signal<"kept" | "unkept" | "foreign" | "faulty" | "stranded">("kept");

/** A scene that is still on screen, though its file has since been damaged or deleted. */
export interface Stranded {
  file: string;
  keep: string;
  scene: string;
}
export const stranded = signal<Stranded | undefined>(undefined);
/** The plan whose scene is on screen, which a save writes too. */
export const planInView = signal<string | undefined>(undefined);

/** A recipe file that is named after a plan, as keep-level.yaml is after keep.yaml, is not for the others. */
function isForAnother(recipes: string, file: string): boolean {
  const owners = pathsOf("plan").filter((plan) => recipes.startsWith(plan.replace(/\.\w+$/, "-")));
  return owners.length > 0 && !owners.includes(file);
}

/** The earlier layouts of a plan's rooms, unless they are just those that it keeps. */
function earlierFor(file: string): string | undefined {
  const kept = sceneKeptBy(file);
  const earlier = kept && earlierLayoutsOf(kept);
  return earlier && earlier !== held.value.get(kept)!.text ? earlier : undefined;
}

/** With the settings that hold for a plan that states none. */
export function requestFor(file: string) {
  const usual = furnishing();
  const recipes = usual.recipes.filter((path) => !isForAnother(path, file));
  return { ...usual, file, recipes, earlier: earlierFor(file) };
}

/** Writes some settings into a plan's text. The dials are keys of the plan itself. */
export function withSettings(text: string, file: string, settings: Partial<Settings>): string {
  const { clutter, disorder, seed, purpose, kits, recipes, keep } = settings;
  const values: [string[], unknown][] = [
    [["clutter"], clutter],
    [["disorder"], disorder],
    [["furnish", "seed"], seed],
    [["furnish", "purpose"], purpose],
    [["furnish", "kits"], kits?.map((kit) => kitSeenFrom(file, kit))],
    [["furnish", "recipes"], recipes?.map((path) => seenFrom(file, path))],
    [["furnish", "keep"], keep ? seenFrom(file, keep) : undefined],
  ];
  return values.reduce((now, [path, value]) => (value === undefined ? now : set(now, path, value)), text);
}

/** Adds the settings that a plan does not state yet. */
function completed(text: string, file: string, settings: Settings): string {
  const lacking = Object.entries(settings).filter(([key, value]) => {
    const isDial = key === "clutter" || key === "disorder";
    if (isDial) return value !== usualDials[key] && get(text, [key]) === undefined;
    return get(text, ["furnish", key]) === undefined;
  });
  return withSettings(text, file, Object.fromEntries(lacking));
}

/** A plan without rooms keeps no scene, so that the next room starts a new one. */
function withoutScene(text: string): string {
  const hasRooms = get(text, ["rooms", 0]) !== undefined;
  return hasRooms ? text : remove(text, ["furnish", "keep"]);
}

/** Opens the scene that a plan keeps, which has to be done before it can be written. */
export async function openKept(file: string, { keep }: Settings): Promise<void> {
  if (!keep) return;
  await open(keep);
  markKept(keep, file);
}

/** What is on screen: the settings, and the scene's file if it is not kept as it is. */
export interface OnScreen {
  settings: Settings;
  scene?: string | null;
  /** The layouts to come back to after the change. If it is left out, they stay what they were. */
  earlier?: string | null;
}

/** Writes what is on screen into the files, and returns the settings with the scene's path among them. */
function settle(file: string, { settings, scene }: OnScreen): Settings {
  const keep = settings.keep ?? (scene ? (sceneKeptBy(file) ?? create(sceneNameFor(file), "scene", scene)) : null);
  const plan = completed(held.value.get(file)!.text, file, { ...settings, keep });
  if (keep) markKept(keep, file);
  overwrite({ [file]: plan, ...(keep && scene ? { [keep]: scene } : {}) });
  return { ...settings, keep };
}

/** Gives a plan a new text, and its scene too if the edit made one, as one step. */
export function commit(file: string, onScreen: OnScreen, plan: string, scene?: string | null, gesture?: unknown): void {
  batch(() => {
    // All through a gesture, it is the scene from before it that is mended.
    const settings = continues(gesture)
      ? { ...onScreen.settings, keep: onScreen.settings.keep ?? sceneKeptBy(file) ?? null }
      : settle(file, onScreen);
    const texts = { [file]: withoutScene(completed(plan, file, settings)) };
    const kept = settings.keep ?? sceneKeptBy(file);
    if (kept) texts[kept] = scene ?? held.value.get(kept)!.text;
    const { earlier } = onScreen;
    writeAll(texts, gesture, kept && earlier !== undefined ? { [kept]: earlier } : undefined);
  });
}

/** Edits take turns, since each is made to the scene that the last one left. */
let turn: Promise<unknown> = Promise.resolve();

function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const done = turn.then(work, work);
  turn = done;
  return done;
}

/** Asks again if the files change before the answer comes. */
async function askToEdit(file: string, edit: Edit, change?: Change): Promise<Edited & { plan: string }> {
  const text = await open(file);
  const plan = change?.(text) ?? text;
  const request = requestFor(file);
  const edited = await ask<Edited>("edit", { ...request, edit: { ...edit, plan: change && plan } });
  await openKept(file, edited.settings);
  const isCurrent = JSON.stringify(request.drafts) === JSON.stringify(requestFor(file).drafts);
  return isCurrent ? { ...edited, plan } : askToEdit(file, edit, change);
}

/** Has the server make an edit to the scene, with a change to the plan if there is one. It throws a refusal. */
export const editScene = (file: string, edit: Edit, change?: Change, gesture?: unknown): Promise<Edited> =>
  inTurn(async () => {
    const edited = await askToEdit(file, edit, change);
    const { settings, before, after, earlier } = edited;
    commit(file, { settings, scene: before, earlier }, edited.plan, after, gesture);
    return edited;
  });

/** Changes a plan that may have a mistake in it, and so no scene to keep first. */
export async function editPlan(file: string, change: Change, gesture?: unknown): Promise<void> {
  try {
    await editScene(file, { kind: "none" }, change, gesture);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    writeAll({ [file]: change(await open(file)) }, gesture);
  }
}

/** Lets go of a scene that cannot be kept. The next one gets another file. */
export async function stopKeeping(file: string): Promise<void> {
  const text = await open(file);
  const scene = sceneKeptBy(file);
  if (scene) markKept(scene, undefined);
  writeAll({ [file]: remove(text, ["furnish", "keep"]) });
}

/** Gives a scene a new file, and leaves its old one as it is. */
function rescue({ file, keep, scene }: Stranded): void {
  batch(() => {
    markKept(keep, undefined);
    const copy = create(keep, "scene", scene);
    markKept(copy, file);
    overwrite({ [file]: withSettings(held.value.get(file)!.text, file, { keep: copy }) });
  });
}

async function settleForSave(file: string): Promise<void> {
  try {
    const { settings, before } = await askToEdit(file, { kind: "none" });
    batch(() => settle(file, { settings, scene: before }));
  } catch (error) {
    // A plan with a mistake is saved as it is, with the last scene that it gave. The view shows the mistake.
    if (!(error instanceof Refusal)) throw error;
  }
}

export const save = (): Promise<void> =>
  attempt(() =>
    inTurn(async () => {
      if (stranded.value) rescue(stranded.value);
      stranded.value = undefined;
      const changed = unsaved.value.map(([path]) => path).filter(sceneKeptBy);
      for (const plan of new Set([planInView.value, ...changed])) if (plan) await settleForSave(plan);
      await saveFiles();
    }),
  );
