/** The project's files as the page has them: unsaved text, undo, saving, and changes made on disk. */
import { batch, computed, signal } from "@preact/signals";
import type { Kind, Opened, Problem, Project } from "../model";
import { ask, busy, problemOf } from "./server";
import { set } from "./splice";

interface Held {
  disk: Opened;
  text: string;
  kind?: Kind;
  conflict?: boolean;
  /** For a scene, the plan that keeps it. The two are saved and discarded together. */
  keptBy?: string;
}
interface Step {
  /** By their paths. */
  texts: Record<string, string>;
  gesture?: unknown;
  /** From this step on, the layouts that the rooms of a scene may come back to, by the scene's path. */
  earlier?: Record<string, string | null>;
}

/** Each may hold a whole scene. */
const mostUndoSteps = 200;

export const project = signal<Project | null>(null);
export const held = signal<ReadonlyMap<string, Held>>(new Map());
export const history = signal<{ undo: Step[]; redo: Step[] }>({ undo: [], redo: [] });
/** What went wrong with the last thing that the user did. */
export const trouble = signal<Problem | null>(null);
export const offline = signal<Problem | null>(null);

export const isText = (path: string): boolean => /\.(ya?ml|json|xml)$/i.test(path);

const isUnsaved = (file: Held): boolean => file.text !== file.disk.text || file.disk.version === null;
export const unsaved = computed(() => [...held.value].filter(([, file]) => isUnsaved(file)));

/** The files of some kinds: those on disk, and then those that are not saved yet. */
export function pathsOf(...kinds: Kind[]): string[] {
  const onDisk = (project.value?.files ?? []).filter((file) => kinds.includes(file.kind)).map((file) => file.path);
  const started = [...held.value].filter(([, file]) => file.kind && kinds.includes(file.kind)).map(([path]) => path);
  return [...new Set([...onDisk, ...started])];
}

function hold(path: string, file: Held | null): void {
  const all = new Map(held.value);
  if (file) all.set(path, file);
  else all.delete(path);
  held.value = all;
}

/** Runs something that the user asked for, and shows why if it fails. */
export async function attempt(work: () => Promise<unknown>): Promise<void> {
  trouble.value = null;
  await busy(work).catch((error: unknown) => {
    trouble.value = problemOf(error);
  });
}

export async function open(path: string): Promise<string> {
  if (!held.peek().has(path)) {
    const disk = await ask<Opened>("open", { file: path });
    // Another call may have opened it meanwhile, and its text may have changed since.
    if (!held.peek().has(path)) hold(path, { disk, text: disk.text });
  }
  return held.peek().get(path)!.text;
}

const textsOf = (paths: string[]): Record<string, string> =>
  Object.fromEntries(paths.flatMap((path) => (held.value.has(path) ? [[path, held.value.get(path)!.text]] : [])));

/** Changes open files, and leaves nothing to undo. */
export function overwrite(texts: Record<string, string>): void {
  batch(() => {
    for (const [path, text] of Object.entries(texts)) {
      const file = held.value.get(path);
      if (file && file.text !== text) hold(path, { ...file, text });
    }
  });
}

/** Whether the last change was made by a gesture. */
export const continues = (gesture: unknown): boolean =>
  gesture !== undefined && history.value.undo.at(-1)?.gesture === gesture;

/** Changes open files as one step. Changes in a row with the same gesture are undone as one. */
export function writeAll(texts: Record<string, string>, gesture?: unknown, earlier?: Step["earlier"]): void {
  const before = textsOf(Object.keys(texts));
  if (Object.entries(before).every(([path, text]) => text === texts[path])) return;
  const { undo } = history.value;
  const steps = continues(gesture)
    ? undo.with(-1, { ...undo.at(-1)!, earlier: earlier ?? undo.at(-1)!.earlier })
    : [...undo, { texts: before, gesture, earlier }].slice(-mostUndoSteps);
  batch(() => {
    history.value = { undo: steps, redo: [] };
    overwrite(texts);
  });
}

/** They are part of the history, so that an undo takes them back with the files. */
export const earlierLayoutsOf = (scene: string): string | null | undefined =>
  history.value.undo.findLast((step) => step.earlier?.[scene] !== undefined)?.earlier?.[scene];

export const write = (path: string, text: string, gesture?: unknown): void => writeAll({ [path]: text }, gesture);

export const edit = (path: string, change: (text: string) => string): Promise<void> =>
  attempt(async () => write(path, change(await open(path))));

export function travel(way: "undo" | "redo"): void {
  const back = way === "undo" ? "redo" : "undo";
  const step = history.value[way].at(-1);
  if (!step) return;
  batch(() => {
    history.value = {
      ...history.value,
      [way]: history.value[way].slice(0, -1),
      [back]: [...history.value[back], { texts: textsOf(Object.keys(step.texts)), earlier: step.earlier }],
    };
    overwrite(step.texts);
  });
}

/** Adds to a file's name, before its extension. */
const withSuffix = (path: string, suffix: string | number): string => path.replace(/(\.\w+)?$/, `-${suffix}$1`);

export function freeName(wanted: string): string {
  const onDisk = project.value?.files.map((file) => file.path) ?? [];
  // Some file systems ignore case.
  const taken = new Set([...onDisk, ...held.value.keys()].map((path) => path.toLowerCase()));
  let name = wanted;
  for (let nth = 2; taken.has(name.toLowerCase()); nth++) name = withSuffix(wanted, nth);
  return name;
}

/** Starts an unsaved file, and returns the name that it got. */
export function create(wanted: string, kind: Kind, text: string): string {
  const path = freeName(wanted);
  hold(path, { disk: { text: "", version: null, stamp: "" }, text, kind });
  return path;
}

export function markKept(scene: string, plan: string | undefined): void {
  const file = held.value.get(scene);
  if (file && file.keptBy !== plan) hold(scene, { ...file, keptBy: plan });
}

export const sceneKeptBy = (plan: string): string | undefined =>
  [...held.value].find(([, file]) => file.keptBy === plan)?.[0];

/** A file, or a plan and then its scene if it is either. */
function withPartner(path: string): string[] {
  const plan = held.value.get(path)?.keptBy ?? path;
  const scene = sceneKeptBy(plan);
  return scene ? [plan, scene] : [path];
}

/** Undoing past a reload would bring back text that never saw the other editor's changes. */
function adopt(path: string, disk: Opened | null): void {
  const others = (steps: Step[]): Step[] => steps.filter((step) => !Object.hasOwn(step.texts, path));
  batch(() => {
    history.value = { undo: others(history.value.undo), redo: others(history.value.redo) };
    hold(path, disk && { disk, text: disk.text });
  });
}

/** Drops the page's changes to a file and its partner, for what is on disk. */
export async function reload(path: string): Promise<void> {
  const paths = withPartner(path);
  const exists = (file: string): boolean => project.value?.files.some((listed) => listed.path === file) ?? false;
  const disks = await Promise.all(paths.map((file) => (exists(file) ? ask<Opened>("open", { file }) : null)));
  batch(() => paths.forEach((file, i) => adopt(file, disks[i]!)));
}

export const nameOf = (path: string): string => path.replace(/^.*\//, "");

/** A copy of a file from outside the project goes into it. */
const copyName = (path: string): string => freeName(withSuffix(path.startsWith("../") ? nameOf(path) : path, "mine"));

async function saveNew(file: string, text: string): Promise<void> {
  const { saved } = await ask<{ saved: Opened | null }>("save", { file, text });
  if (!saved) throw new Error(`${file} exists already. Move it away, and try again.`);
}

export async function keepAsCopy(path: string): Promise<void> {
  const [file, scene] = withPartner(path) as [string, string?];
  const copy = copyName(file);
  let { text } = held.value.get(file)!;
  if (scene) {
    const sceneCopy = freeName(sceneNameFor(copy));
    await saveNew(sceneCopy, held.value.get(scene)!.text);
    text = set(text, ["furnish", "keep"], nameOf(sceneCopy));
  }
  await saveNew(copy, text);
  await reload(path);
}

export const sceneNameFor = (plan: string): string => plan.replace(/(\.\w+)?$/, ".scene.json");

/** Saving and looking at the disk take turns, so that a save is never mistaken for another editor's. */
let turn: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<void>): Promise<void> {
  const done = turn.then(work, work);
  turn = done;
  return done;
}

/** Neither a plan nor its scene is written while the other has changed on disk. */
async function saveAll(): Promise<void> {
  await look();
  for (const [path, { text, disk }] of unsaved.value) {
    if (withPartner(path).some((other) => held.value.get(other)?.conflict)) continue;
    const { saved } = await ask<{ saved: Opened | null }>("save", { file: path, text, version: disk.version });
    hold(path, { ...held.value.get(path)!, disk: saved ?? disk, conflict: !saved });
  }
}

export const saveFiles = (): Promise<void> => inTurn(saveAll);

/** Takes in what has changed on disk, unless that would lose unsaved text. */
async function look(): Promise<void> {
  const now = await ask<Project>("project");
  for (const [path, known] of held.value) {
    const stamp = now.files.find((file) => file.path === path)?.stamp ?? "";
    if (stamp === known.disk.stamp || known.conflict) continue;
    const disk = stamp === "" ? null : await ask<Opened>("open", { file: path }).catch(() => null);
    // The user may have edited or dropped it during that request.
    const file = held.value.get(path);
    if (!file) continue;
    if (disk?.version === file.disk.version) hold(path, { ...file, disk });
    else if (isUnsaved(file) && file.text !== disk?.text) hold(path, { ...file, conflict: true });
    else adopt(path, disk);
  }
  if (JSON.stringify(now) !== JSON.stringify(project.value)) project.value = now;
}

/** In milliseconds. */
const shortestPause = 500;
const longestPause = 5000;
/** The pause grows by this many times what a look takes. */
const pausePerLook = 4;

/** Looks at the disk now and from now on, less often in a project that is slow to list. */
export async function watch(): Promise<void> {
  const start = performance.now();
  offline.value = await inTurn(look).then(() => null, problemOf);
  const took = performance.now() - start;
  setTimeout(watch, Math.min(longestPause, shortestPause + pausePerLook * took));
}
