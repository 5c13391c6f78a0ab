/** The panel that says which plan is furnished, how, and what is shown of it. */
import { signal } from "@preact/signals";
import { Check, Group, Pick } from "../controls/fields";
import { Export, switched } from "../controls/shared";
import type { Names } from "../model";
import { attempt, create, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, resetFurnishing } from "../project/settings";
import { ContentFields, FurnishFields } from "./FurnishFields";
import { editScene, stopKeeping } from "./keeping";
import { overlays } from "./overlays";
import { type Session, choice } from "./session";

/** The names of the overlays that are on. */
export const shown = signal<string[]>([]);
/** Whether only the chosen room is shown. */
export const alone = signal(false);
/** Whether what hangs from ceilings is shown. */
export const ceilings = signal(false);

/** One plan does not hand its settings on to the next. */
function show(path: string): void {
  choice.value = {};
  resetFurnishing();
  choose("rooms", path);
}

export const newPlan = (): void => show(create("plan.yaml", "plan", "format: decorum-plan\nversion: 1\nrooms: []\n"));

export function Settings({ session, names }: { session: Session; names?: Names }) {
  const { file, request, value } = session;
  const convert = async (): Promise<void> => {
    const { text } = await ask<{ text: string }>("convert", request!);
    const name = file!.replace(/\.\w+$/, ".yaml");
    const copy = create(name, "plan", text);
    // The copy takes the settings and the scene that are on screen.
    await editScene(copy, { kind: "none" });
    choose("rooms", copy);
  };
  return (
    <div class="panel">
      <Group title="Furnish">
        <Pick label="File" value={file} options={pathsOf("plan")} onPick={show} />
        {value && <FurnishFields session={session} settings={value.settings} names={names} />}
        {value && !value.own && (
          <button
            title="This is another editor's file, which Studio does not change"
            onClick={() => void attempt(convert)}
          >
            Make an editable copy
          </button>
        )}
        {value?.keptIsFaulty && (
          <button title="The old scene's file is left as it is" onClick={() => void attempt(() => stopKeeping(file!))}>
            Start a new scene
          </button>
        )}
        <button onClick={newPlan}>New plan</button>
      </Group>
      {value && <ContentFields key={`${file} ${value.settings.seed}`} session={session} settings={value.settings} />}
      <Group title="Show">
        {Object.entries(overlays).map(([name, { colour }]) => (
          <Check
            key={name}
            label={name}
            colour={colour}
            on={shown.value.includes(name)}
            onSwitch={(on) => {
              shown.value = switched(shown.value, name, on);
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
