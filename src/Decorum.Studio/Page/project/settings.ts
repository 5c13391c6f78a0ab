/** What the user has chosen, which every view shares. A plan's own settings go before these. */
import { signal } from "@preact/signals";
import type { Kind } from "../model";
import { pathsOf, project, unsaved } from "./files";

export const seed = signal(0);
export const usualDials = { clutter: 0.5, disorder: 0.2 };
export const clutter = signal(usualDials.clutter);
export const disorder = signal(usualDials.disorder);
const usualPurpose = "home";
export const purpose = signal(usualPurpose);
export const kits = signal<string[]>([]);
const chosen = signal<Record<string, string>>({});

export function resetFurnishing(): void {
  seed.value = 0;
  clutter.value = usualDials.clutter;
  disorder.value = usualDials.disorder;
  purpose.value = usualPurpose;
  kits.value = project.value?.kits ?? ["starter"];
}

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
