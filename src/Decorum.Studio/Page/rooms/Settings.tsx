/** The panel that says which plan is furnished, how, and what is shown of it. */
import { signal } from "@preact/signals";
import { Check, Dial, Group, Pick } from "../controls/fields";
import { Export, Kits, Seed } from "../controls/shared";
import type { Names } from "../model";
import { attempt, create, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, clutter, disorder, purpose } from "../project/settings";
import { overlays } from "./overlays";
import { type Session, choice } from "./session";

/** The names of the overlays that are on. */
export const shown = signal<string[]>([]);
/** Whether only the chosen room is shown. */
export const alone = signal(false);
/** Whether what hangs from ceilings is shown. */
export const ceilings = signal(false);

export const newPlan = (): void =>
  choose("rooms", create("plan.yaml", "plan", "format: decorum-plan\nversion: 1\nrooms: []\n"));

export function Settings({ session: { file, request, value }, names }: { session: Session; names?: Names }) {
  const convert = async (): Promise<void> => {
    const { text } = await ask<{ text: string }>("convert", request!);
    const name = file!.replace(/\.\w+$/, ".yaml");
    choose("rooms", create(name, "plan", text));
  };
  return (
    <div class="panel">
      <Group title="Furnish">
        <Pick
          label="File"
          value={file}
          options={pathsOf("plan")}
          onPick={(path) => {
            choice.value = {};
            choose("rooms", path);
          }}
        />
        <Seed />
        <Pick
          label="Purpose"
          value={purpose.value}
          options={[...(names?.sets ?? [purpose.value]), ...(names?.purposes ?? [])]}
          onPick={(to) => {
            purpose.value = to;
          }}
        />
        <Dial
          label="Clutter"
          value={clutter.value}
          onTurn={(to) => {
            clutter.value = to;
          }}
        />
        <Dial
          label="Disorder"
          value={disorder.value}
          onTurn={(to) => {
            disorder.value = to;
          }}
        />
        <p class="dim">The last three are for rooms that set none.</p>
        {value && !value.own && (
          <button
            title="This is another editor's file, which Studio does not change"
            onClick={() => void attempt(convert)}
          >
            Make an editable copy
          </button>
        )}
        <button onClick={newPlan}>New plan</button>
      </Group>
      <Kits />
      <Group title="Show">
        {Object.entries(overlays).map(([name, { colour }]) => (
          <Check
            key={name}
            label={name}
            colour={colour}
            on={shown.value.includes(name)}
            onSwitch={(on) => {
              shown.value = on ? [...shown.value, name] : shown.value.filter((other) => other !== name);
            }}
          />
        ))}
        <Check
          label="Ceiling lamps"
          on={ceilings.value}
          onSwitch={(on) => {
            ceilings.value = on;
          }}
        />
        <Check
          label="Only the chosen room"
          on={alone.value}
          onSwitch={(on) => {
            alone.value = on;
          }}
        />
      </Group>
      <Export subject="scene" request={request!} />
    </div>
  );
}
