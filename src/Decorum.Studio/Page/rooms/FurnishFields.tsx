/** The settings that a plan is furnished with. Those of a plan of Decorum's own are written into it. */
import { useRef, useState } from "preact/hooks";
import { Check, Dial, Group, Pick } from "../controls/fields";
import { Kits, Seed, switched } from "../controls/shared";
import type { Names, Settings } from "../model";
import { attempt, pathsOf } from "../project/files";
import { clutter, disorder, kits, purpose, seed } from "../project/settings";
import { put } from "../project/splice";
import { editPlan, editScene, withSettings } from "./keeping";
import type { Session } from "./session";

/** Gives a plan other settings, and rearranges it around what the designer has placed. */
export function refurnish({ file, value, editable }: Session, to: Partial<Settings>, gesture?: unknown): Promise<void> {
  if (!editable) {
    seed.value = to.seed ?? seed.value;
    purpose.value = to.purpose ?? purpose.value;
    clutter.value = to.clutter ?? clutter.value;
    disorder.value = to.disorder ?? disorder.value;
    kits.value = to.kits ?? kits.value;
    return Promise.resolve();
  }
  const change = (text: string): string => withSettings(text, file!, to);
  // A mend lays other clutter, and adds disorder. It cannot tell how things stood with less.
  const isMend = to.clutter !== undefined || (to.disorder ?? 0) > value!.settings.disorder || !value?.scene;
  return attempt(() =>
    isMend ? editPlan(file!, change, gesture) : editScene(file!, { kind: "rearrange" }, change, gesture),
  );
}

/** A dial whose turns take a while. It follows the hand, and skips the turns that it has no time for. */
export function SlowDial({
  label,
  value,
  onTurn,
}: {
  label: string;
  value: number;
  onTurn: (to: number) => Promise<unknown>;
}) {
  const [held, setHeld] = useState<{ to: number; from: number }>();
  const state = useRef({ wanted: value, running: false, onTurn }).current;
  state.onTurn = onTurn;
  const turn = async (to: number): Promise<void> => {
    setHeld({ to, from: value });
    state.wanted = to;
    if (state.running) return;
    state.running = true;
    let sent;
    while (sent !== state.wanted) {
      sent = state.wanted;
      await state.onTurn(sent);
    }
    state.running = false;
  };
  if (held && !state.running && value !== held.from) setHeld(undefined);
  return <Dial label={label} value={held?.to ?? value} onTurn={(to) => void turn(to)} />;
}

export function FurnishFields({ session, settings, names }: { session: Session; settings: Settings; names?: Names }) {
  const setLoot = (on: boolean): void =>
    session.change((text) => put(text, ["furnish", "loot"], on ? { shared: 1, unique: 1, unseen: 1 } : undefined));
  return (
    <>
      <Seed value={settings.seed} onPick={(to) => void refurnish(session, { seed: to })} />
      <Pick
        label="Purpose"
        value={settings.purpose}
        options={[...new Set([...(names?.sets ?? []), ...(names?.purposes ?? []), settings.purpose])]}
        onPick={(to) => void refurnish(session, { purpose: to })}
      />
      <SlowDial
        label="Clutter"
        value={settings.clutter}
        onTurn={(to) => refurnish(session, { clutter: to }, "clutter")}
      />
      <SlowDial
        label="Disorder"
        value={settings.disorder}
        onTurn={(to) => refurnish(session, { disorder: to }, "disorder")}
      />
      <p class="dim">The last three are for rooms that set none. What you have placed stays.</p>
      {session.editable && <Check label="Loot in the scene" on={settings.hasLoot} onSwitch={setLoot} />}
    </>
  );
}

export function ContentFields({ session, settings }: { session: Session; settings: Settings }) {
  const recipes = [...new Set([...pathsOf("recipes"), ...settings.recipes])];
  // Whether the scene was laid out with other kits or recipes than those that are ticked.
  const [isOutdated, setOutdated] = useState(false);
  const restock = (to: Partial<Settings>): void => {
    const { file, editable, value } = session;
    if (!editable || !value?.scene) return void refurnish(session, to);
    void attempt(async () => {
      const { after } = await editScene(file!, { kind: "restock" }, (text) => withSettings(text, file!, to));
      setOutdated(after === null);
    });
  };
  const layOut = async (): Promise<void> => setOutdated(!(await session.edit({ kind: "rearrange" })));
  return (
    <>
      <Kits value={settings.kits} onPick={(to) => restock({ kits: to })} />
      {session.editable && recipes.length > 0 && (
        <Group title="Recipe files">
          {recipes.map((path) => (
            <Check
              key={path}
              label={path}
              on={settings.recipes.includes(path)}
              onSwitch={(on) => restock({ recipes: switched(settings.recipes, path, on) })}
            />
          ))}
        </Group>
      )}
      {isOutdated && (
        <Group title="Scene">
          <p class="dim">What still fits has stayed. A new layout would use all that is ticked, around your pins.</p>
          <button onClick={() => void layOut()}>Lay out again</button>
        </Group>
      )}
    </>
  );
}
