/** What the user has chosen, which every view shares. */
import { signal } from "@preact/signals";
import type { Kind } from "../model";
import { pathsOf, project, unsaved } from "./files";

export const seed = signal(0);
export const clutter = signal(0.5);
export const disorder = signal(0.2);
export const purpose = signal("home");
export const kits = signal<string[]>([]);
const chosen = signal<Record<string, string>>({});

/** The file that a view shows: the one picked for it, or else the first of its kinds. */
export function fileFor(view: string, ...kinds: Kind[]): string | undefined {
  const all = kinds.flatMap((kind) => pathsOf(kind));
  return all.find((path) => path === chosen.value[view]) ?? all[0];
}

export const chosenFor = (view: string): string | undefined => chosen.value[view];

export function choose(view: string, path: string): void {
  chosen.value = { ...chosen.value, [view]: path };
}

/** What every answer depends on. The stamps are there so that a change on disk asks again. */
export const sources = () => ({
  drafts: Object.fromEntries(unsaved.value.map(([path, file]) => [path, file.text])),
  stamps: project.value?.files.map((file) => file.stamp).join(),
  kits: kits.value.filter((kit) => project.value?.shipped.includes(kit) || pathsOf("kit").includes(kit)),
  recipes: pathsOf("recipes"),
});

export const furnishing = () => ({
  ...sources(),
  seed: seed.value,
  purpose: purpose.value,
  clutter: clutter.value,
  disorder: disorder.value,
});
