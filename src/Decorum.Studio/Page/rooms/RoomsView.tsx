import { signal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Check, Choices, Dial, Empty, Group, Pick, Stepper, count } from "../controls/fields";
import { Export, Kits, Seed, Trouble, status } from "../controls/shared";
import type { Item, Names, Omission, Room } from "../model";
import { add, snap } from "../points";
import { attempt, create, pathsOf } from "../project/files";
import { ask } from "../project/server";
import { choose, clutter, disorder, purpose } from "../project/settings";
import { Inspector, actionsOf } from "./Inspector";
import { NineSeeds } from "./NineSeeds";
import { layersOf, overlays } from "./overlays";
import { PlanView, type Tool, tools } from "./PlanView";
import { Rooms3D } from "./Rooms3D";
import { type Session, choice, usePlan } from "./session";

const modes = ["3D", "Plan", "Both", "Nine seeds"] as const;
const mode = signal<(typeof modes)[number]>("Both"),
  shown = signal<string[]>([]),
  alone = signal(false),
  ceilings = signal(false);

interface Decision {
  placed: number;
  caption: string;
  item?: Item;
  omission?: Omission;
}

/** What was placed and what was given up on, in order, after the empty room. */
const decisionsOf = (room: Room): Decision[] => [
  { placed: 0, caption: "The empty room." },
  ...[
    ...room.items.map((item) => ({ placed: item.order + 1, item, caption: `${item.id}: ${item.why}` })),
    ...room.omissions.map((omission) => ({
      placed: omission.after,
      omission,
      caption: `${omission.what} is left out: ${omission.reason}`,
    })),
  ].toSorted((a, b) => a.placed - b.placed),
];

const newPlan = (): void =>
  choose("rooms", create("plan.yaml", "plan", "format: decorum-plan\nversion: 1\nrooms: []\n"));

function Settings({ session: { file, request, value }, names }: { session: Session; names?: Names }) {
  const convert = async (): Promise<void> =>
    choose(
      "rooms",
      create(file!.replace(/\.\w+$/, ".yaml"), "plan", (await ask<{ text: string }>("convert", request!)).text),
    );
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

export function RoomsView({ names }: { names?: Names }) {
  const session = usePlan(),
    { file, value, shape, room, item } = session,
    [tool, setTool] = useState<Tool>("Select"),
    [replay, setReplay] = useState<{ room?: Room; step: number }>({ step: 0 });
  const storey = shape?.floor ?? Math.min(...session.drawn.map((other) => other.floor)),
    only = alone.value ? shape?.id : undefined,
    subject = [file, only, storey, value !== undefined].join();
  const keep = (other: { id: string; floor: number }): boolean =>
    only === undefined ? Math.abs(other.floor - storey) < 1.5 : other.id === only;
  const rooms = useMemo(() => value?.scene?.rooms.filter(keep) ?? [], [value, subject]);
  const decisions = room ? decisionsOf(room) : [],
    decision = room && replay.room === room && replay.step < decisions.length - 1 ? decisions[replay.step] : undefined;
  const placed = (within: Room): number => (within === room && decision ? decision.placed : Infinity);
  // Read here, since the 3D view calls these functions in an effect, which subscribes to no signal.
  const lamps = ceilings.value,
    named = shown.value;
  const shows = (other: Item, within: Room): boolean =>
    other.order < placed(within) && (!other.overhead || lamps || other === (decision?.item ?? item));
  const layers = (within: Room) =>
    layersOf(
      within,
      named,
      placed(within),
      within !== room ? undefined : decision ? decision.omission : session.omission,
    );

  useEffect(() => {
    status.value = value?.scene
      ? `${count(value.scene.rooms.length, "room")}, ${count(value.scene.rooms.flatMap((other) => other.items).length, "item")}`
      : "";
    const key = (event: KeyboardEvent): void => {
      if (
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        (event.target as Element).matches("input, select, .cm-content")
      )
        return;
      const name = ({ p: "pin", r: "reroll", Delete: "delete" } as const)[event.key];
      if (name) actionsOf(session)?.[name]();
      if (event.key === "Escape") [choice.value] = [item ? { room: room?.id } : {}, setTool("Select")];
    };
    addEventListener("keydown", key);
    return () => removeEventListener("keydown", key);
  });

  if (!file)
    return (
      <Empty>
        <p>This project has no plan yet. A plan is the empty rooms, which you can draw here.</p>
        <button class="main" onClick={newPlan}>
          New plan
        </button>
      </Empty>
    );
  const planned = mode.value === "Plan" || mode.value === "Both";
  return (
    <>
      <Settings session={session} names={names} />
      <div class="centre">
        <div class="bar">
          <Choices
            label="View"
            value={mode.value}
            options={modes}
            onPick={(to) => {
              mode.value = to;
            }}
          />
          <span class="gap" />
          {planned && session.editable && <Choices label="Tool" value={tool} options={tools} onPick={setTool} />}
        </div>
        <div class="panes">
          {mode.value === "Nine seeds" && (
            <NineSeeds
              request={session.request!}
              keep={keep}
              subject={subject}
              onPick={() => {
                mode.value = "Both";
              }}
            />
          )}
          {(mode.value === "3D" || mode.value === "Both") && (
            <Rooms3D
              rooms={rooms}
              subject={subject}
              shows={shows}
              layers={layers}
              chosen={[decision ? (decision.item ?? []) : (item ?? [])].flat()}
              onChoose={(within, other) => {
                choice.value = { room: within?.id, item: other?.id };
              }}
              onMove={
                room && item && session.editable && !decision
                  ? (by) => session.move(room, item, add(item.middle, snap(by, 0.05)))
                  : undefined
              }
            />
          )}
          {planned && (
            <PlanView
              session={session}
              drawn={session.drawn.filter(keep)}
              rooms={rooms}
              subject={subject}
              tool={tool}
              onUsed={() => setTool("Select")}
              shows={shows}
              layers={layers}
            />
          )}
          <Trouble problem={session.problem} />
        </div>
        {mode.value !== "Nine seeds" && (
          <Stepper
            label="Replay"
            value={decision ? replay.step : Math.max(0, decisions.length - 1)}
            last={Math.max(0, decisions.length - 1)}
            onStep={(step) => setReplay({ room, step })}
            caption={
              decision?.caption ??
              (room
                ? `Drag back to see ${room.id} furnished a decision at a time.`
                : value?.drawn.length === 0
                  ? "The plan is empty. Pick the Room tool, and drag out a room."
                  : "Choose a room to replay it.")
            }
          />
        )}
      </div>
      <Inspector session={session} purposes={names?.purposes ?? []} />
    </>
  );
}
