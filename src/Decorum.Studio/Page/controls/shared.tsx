/** The controls that several views have. */
import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Problem } from "../model";
import { attempt, pathsOf, project } from "../project/files";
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
  return pathsOf("plan", "recipes", "kit", "world").includes(place.file ?? "") &&
    /\.(ya?ml|json|xml)$/i.test(place.file!) ? (
    <button onClick={go}>{label}</button>
  ) : null;
}

export const Trouble = ({ problem }: { problem: Problem | null | undefined }) =>
  problem ? (
    <div class="banner" role="alert">
      <p tabIndex={0}>{problem.message}</p>
      <GoTo place={problem} label="Show in the editor" />
    </div>
  ) : null;

export const Seed = () => (
  <div class="field">
    <span>Seed</span>
    <Typed
      label="Seed"
      value={seed.value}
      step={1}
      onEnter={(text) => {
        seed.value = Math.max(-9e15, Math.min(9e15, Math.trunc(Number(text))));
      }}
    />
    <button
      aria-label="Next seed"
      onClick={() => {
        seed.value++;
      }}
    >
      Next
    </button>
  </div>
);

export const allKits = (): string[] => [...(project.value?.shipped ?? []), ...pathsOf("kit")];

export const Kits = () => (
  <Group title="Kits">
    {allKits().map((kit) => (
      <Check
        key={kit}
        label={kit.split("=")[0]!}
        on={kits.value.includes(kit)}
        onSwitch={(on) => {
          kits.value = on
            ? [...kits.value, kit]
            : kits.value.length > 1
              ? kits.value.filter((other) => other !== kit)
              : ["starter"];
        }}
      />
    ))}
  </Group>
);

export function Export({ subject, request }: { subject: string; request: object }) {
  const formats = project.value?.formats[subject] ?? [],
    [format, setFormat] = useState(formats[0]);
  const download = async (): Promise<void> => {
    const file = await ask<{ name: string; bytes: string }>("export", { ...request, subject, format });
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(new Blob([bytes(file.bytes)])),
      download: file.name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  };
  return (
    <Group title="Export">
      <Pick label="Format" value={format} options={formats} onPick={setFormat} />
      <button onClick={() => void attempt(download)}>Download</button>
    </Group>
  );
}
