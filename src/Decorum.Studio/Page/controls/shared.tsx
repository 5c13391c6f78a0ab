/** The controls that several views have. */
import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Problem } from "../model";
import { attempt, isText, pathsOf, project } from "../project/files";
import { ask, bytes } from "../project/server";
import { choose, kits, seed } from "../project/settings";
import { Check, Group, Pick, Typed } from "./fields";

/** What the view in front says of itself in the footer. */
export const status = signal("");
/** The place that the editor should go to. */
export const spot = signal<Problem | null>(null);

/** A button that opens a place in the editor, if it is in a file of the project. */
export function GoTo({ place, label }: { place: Problem; label: string }) {
  const go = (): void => {
    choose("recipes", place.file!);
    spot.value = { ...place };
    location.hash = "recipes";
  };
  const file = place.file ?? "";
  const canOpen = pathsOf("plan", "recipes", "kit", "world").includes(file) && isText(file);
  return canOpen ? <button onClick={go}>{label}</button> : null;
}

interface TroubleProps {
  problem: Problem | null | undefined;
  onClose?: () => void;
  /** Follows its message. */
  note?: string;
}

export const Trouble = ({ problem, onClose, note }: TroubleProps) =>
  problem ? (
    <div class="banner" role="alert">
      <p tabIndex={0}>{note ? `${problem.message} ${note}` : problem.message}</p>
      <GoTo place={problem} label="Show in the editor" />
      {onClose && <button onClick={onClose}>Dismiss</button>}
    </div>
  ) : null;

/** A little below the largest whole number that a double holds exactly. */
const largestSeed = 9e15;

const setSeed = (to: number): void => {
  seed.value = to;
};

/** By default it is the seed that the views share. */
export const Seed = ({ value = seed.value, onPick = setSeed }: { value?: number; onPick?: (seed: number) => void }) => (
  <div class="field">
    <span>Seed</span>
    <Typed
      label="Seed"
      value={value}
      whole
      least={-largestSeed}
      most={largestSeed}
      onEnter={(text) => onPick(Number(text))}
    />
    <button aria-label="Next seed" onClick={() => onPick(value + 1)}>
      Next
    </button>
  </div>
);

export const allKits = (): string[] => [...(project.value?.shipped ?? []), ...pathsOf("kit")];

/** A shipped kit may be given as PACK=MODELS-DIR. */
export const kitName = (kit: string): string => kit.split("=")[0]!;

/** A list with or without a name. */
export const switched = (names: string[], name: string, on: boolean): string[] =>
  on ? [...names, name] : names.filter((other) => other !== name);

const setKits = (to: string[]): void => {
  kits.value = to;
};

/** By default they are the kits that the views share. The starter kit comes back when the last one is switched off. */
export function Kits({
  value = kits.value,
  onPick = setKits,
}: {
  value?: string[];
  onPick?: (kits: string[]) => void;
}) {
  const pick = (picked: string[]): void => onPick(picked.length > 0 ? picked : ["starter"]);
  return (
    <Group title="Kits">
      {[...new Set([...allKits(), ...value])].map((kit) => (
        <Check
          key={kit}
          label={kitName(kit)}
          on={value.includes(kit)}
          onSwitch={(on) => pick(switched(value, kit, on))}
        />
      ))}
    </Group>
  );
}

/** Milliseconds for the browser to start a download before its bytes are freed. */
const downloadLife = 60_000;

export function Export({ subject, request }: { subject: string; request: object }) {
  const formats = project.value?.formats[subject] ?? [];
  const [format, setFormat] = useState(formats[0]);
  const download = async (): Promise<void> => {
    const file = await ask<{ name: string; bytes: string }>("export", { ...request, subject, format });
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([bytes(file.bytes)])),
      download: file.name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), downloadLife);
  };
  return (
    <Group title="Export">
      <Pick label="Format" value={format} options={formats} onPick={setFormat} />
      <button onClick={() => void attempt(download)}>Download</button>
    </Group>
  );
}
